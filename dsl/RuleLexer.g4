// The tokens of rule text. The lexer reads bytes, so that its offsets are those of the source.
lexer grammar RuleLexer;

CommentOpen : '(*' -> pushMode(InComment);
Space : ([ \t\r\n\f] | NoBreakSpace)+ -> skip;

Number : [0-9]+ ('.' [0-9]*)? | '.' [0-9]+;
Blank : Identifier? ('_.' | '_' '_'? '_'? Identifier?);
Name : Identifier;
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
Arrow : '->' | ':>';
Condition : '/;';
Colon : ':';
Bar : '|';
Or : '||';
And : '&&';
Bang : '!';
Same : '===' | '=!=';
Compare : '==' | '!=' | '<' | '<=' | '>' | '>=';
Sign : '+' | '-';
Star : '\\[Star]';
Multiply : '*' | '/';
Caret : '^';
MapOperator : '/@' | '@@' | '@';
Prime : '\'';
Question : '?';

// Whatever else there is becomes a token too, so that the error can quote it.
Invalid : '\\[' [a-zA-Z]+ ']' | [\u0080-\u00FF]+ | .;

fragment NoBreakSpace : '\u00C2\u00A0';
fragment Identifier : [a-zA-Z$] [a-zA-Z0-9$]*;

mode InComment;
NestedCommentOpen : '(*' -> type(CommentOpen), pushMode(InComment);
CommentClose : '*)' -> popMode;
CommentText : (~[(*]+ | [(*]) -> skip;
