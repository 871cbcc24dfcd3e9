// One statement of rule text, with the Wolfram Language's precedences from the loosest to the tightest.
//
// The grammar is LL(1), which makes it fast: the generated parser never runs adaptive prediction. Operators repeat in
// loops, so only brackets recurse; operators.cpp gives each layer its associativity.
parser grammar RuleParser;

options { tokenVocab = RuleLexer; }

statement : expression EOF;

expression : assignment (Semicolon assignment?)*;
assignment : pipeline ((Set | SetDelayed) pipeline)*;
pipeline : function (Pipe function)*;
// In `f & /@ u /; test`, `f & /@` applies to the first operand of what follows it.
function
  : replacement (Ampersand (MapOperator replacement | OpenBracket expression (Comma expression)* CloseBracket)?)*
  ;
replacement : transformation (Replace transformation)*;
transformation : condition (Arrow condition)*;
condition : naming (Condition naming)*;
naming : alternatives (Colon alternatives)*;
alternatives : disjunction (Bar disjunction)*;
disjunction : conjunction (Or conjunction)*;
conjunction : negation (And negation)*;
negation : Bang* identity;
identity : comparison (Same comparison)*;
comparison : sum (Compare sum)*;
sum : starProduct (Sign starProduct)*;
starProduct : product (Star product)*;
product : Sign* power (Multiply Sign* power | power)*;
power : mapping (Caret Sign* mapping)*;
mapping : postfix (MapOperator postfix)*;

postfix
  : atom
    ( OpenBracket (OpenBracket expression (Comma expression)* CloseBracket | expression (Comma expression)* | )
      CloseBracket
    | Prime
    | Bang
    | Question atom
    )*
  ;

atom
  : Number
  | Name
  | Blank
  | Slot
  | String
  | OpenParenthesis expression CloseParenthesis
  | OpenBrace (expression (Comma expression)*)? CloseBrace
  ;
