// The tokens of HCL's native syntax. What a grammar cannot say is in src/sources/hcl/syntax/tokens.ts:
// which line breaks count, and which line ends a heredoc.
lexer grammar HclLexer;

tokens { HEREDOC_END }

SPACE         : [ \t\r]+ -> skip;
LINE_COMMENT  : ('#' | '//') ~'\n'* -> skip;
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' -> skip;
OPEN_COMMENT  : '/*';
NEWLINE       : '\n';

FOR    : 'for';
IN     : 'in';
IF     : 'if';
ELSE   : 'else';
ENDIF  : 'endif';
ENDFOR : 'endfor';

NAME      : WORD;
ATTRIBUTE : '.' WORD;
NUMBER    : [0-9]+ ('.' [0-9]+)? ([eE] [+-]? [0-9]+)?;

QUOTE   : '"' -> pushMode(QUOTED);
HEREDOC : '<<' '-'? WORD [ \t]* '\n' -> pushMode(LINES);

LBRACE   : '{' -> pushMode(DEFAULT_MODE);
RBRACE   : '~'? '}';
LBRACKET : '[';
RBRACKET : ']';
LPAREN   : '(';
RPAREN   : ')';

ARROW    : '=>';
ELLIPSIS : '...';
SCOPE    : '::';
EQUALITY : '==' | '!=';
ORDER    : '<' | '<=' | '>' | '>=';
AND      : '&&';
OR       : '||';
NOT      : '!';
PLUS     : '+';
MINUS    : '-';
STAR     : '*';
DIVIDE   : '/' | '%';
ASSIGN   : '=';
QUESTION : '?';
COLON    : ':';
COMMA    : ',';
DOT      : '.';
STRAY    : .;

fragment WORD   : LETTER (LETTER | [0-9-])*;
fragment LETTER : [a-zA-Z_\u00c0-\u1fff\u3040-\ud7ff];
fragment SIGIL  : '$${' | '%%{' | '$' | '%';

mode QUOTED;

END_QUOTE     : '"' -> popMode;
INTERPOLATION : '$' '{' '~'? -> pushMode(DEFAULT_MODE);
DIRECTIVE     : '%' '{' '~'? -> pushMode(DEFAULT_MODE);
TEXT          : (~["\\$%\n] | '\\' ~'\n')+ | SIGIL;
OPEN_STRING   : .;

// A heredoc or a template file. No token goes past the end of a line.
mode LINES;

LINE_INTERPOLATION : '$' '{' '~'? -> type(INTERPOLATION), pushMode(DEFAULT_MODE);
LINE_DIRECTIVE     : '%' '{' '~'? -> type(DIRECTIVE), pushMode(DEFAULT_MODE);
LINE_TEXT          : ~[$%\n]* '\n' | ~[$%\n]+ | SIGIL;
