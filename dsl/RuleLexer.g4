// The tokens of rule text. The lexer reads bytes, so that its offsets are those of the source.
lexer grammar RuleLexer;

CommentOpen : '(*' -> pushMode(InComment);
Space : ([ \t\r\n\f] | NoBreakSpace | NamedSpace)+ -> skip;

Number : [0-9]+ ('.' [0-9]*)? | '.' [0-9]+;
Blank : Identifier? ('_.' | '_' '_'? '_'? Identifier?);
Name : Identifier | '\\[' ('Pi' | 'ExponentialE' | 'ImaginaryI' | 'Infinity') ']';
// With its text, which alone among strings may run over several lines.
Message : Identifier '::' Identifier (Gap '=' Gap LongString (Gap '<>' Gap LongString)*)? -> type(Name);
Slot : '#' [0-9]*;
String : '"' (~["\\\n] | '\\' ~[\n])* '"';

OpenParenthesis : '(';
CloseParenthesis : ')';
OpenBracket : '[';
CloseBracket : ']';
OpenBrace : '{';
CloseBrace : '}';
Comma : ',';

Semicolon : ';';
Set : '=';
SetDelayed : ':=';
Pipe : '//';
Ampersand : '&';
Replace : '/.' | '//.';
Arrow : '->' | ':>' | '\\[Rule]' | '\\[RuleDelayed]';
Condition : '/;';
Colon : ':';
Bar : '|';
Or : '||' | '\\[Or]';
And : '&&' | '\\[And]';
Bang : '!' | '\\[Not]';
Same : '===' | '=!=';
Compare : '==' | '!=' | '<' | '<=' | '>' | '>=' | '\\[' ('Not' | 'Less' | 'Greater')? 'Equal]';
Sign : '+' | '-' | '\\[Minus]';
Star : '\\[Star]';
Multiply : '*' | '/' | '\\[Times]' | '\\[Divide]';
Caret : '^';
MapOperator : '/@' | '@@' | '@';
Prime : '\'';
Question : '?';

// Whatever else there is becomes a token too, so that the error can quote it.
Invalid : '\\[' [a-zA-Z]+ ']' | [\u0080-\u00FF]+ | .;

fragment NoBreakSpace : '\u00C2\u00A0';
fragment NamedSpace : '\\[' ('IndentingNewLine' | 'InvisibleSpace' | 'InvisibleTimes' | 'NonBreakingSpace') ']';
fragment Gap : [ \t\r\n]*;
fragment LongString : '"' (~["\\] | '\\' .)* '"';
fragment Identifier : Letter (Letter | [0-9])*;
fragment Letter : [a-zA-Z$] | '\\[' (('Capital' | 'Curly')? GreekLetter | ('Capital' | 'Curly') 'Pi') ']';
fragment GreekLetter
  : 'Alpha' | 'Beta' | 'Gamma' | 'Delta' | 'Epsilon' | 'Zeta' | 'Eta' | 'Theta' | 'Iota' | 'Kappa' | 'Lambda' | 'Mu'
  | 'Nu' | 'Xi' | 'Omicron' | 'Rho' | 'Sigma' | 'Tau' | 'Upsilon' | 'Phi' | 'Chi' | 'Psi' | 'Omega'
  ;

mode InComment;
NestedCommentOpen : '(*' -> type(CommentOpen), pushMode(InComment);
CommentClose : '*)' -> popMode;
CommentText : (~[(*]+ | [(*]) -> skip;
