// HCL's expressions and templates. A file is first cut into blocks and attributes
// (src/sources/hcl/syntax/outline.ts), so that only the expressions that a policy needs are parsed.
parser grammar HclParser;

options { tokenVocab = HclLexer; }

wholeExpression : expression EOF;
wholeTemplate   : part* EOF;

// Operators are read as a flat run, and ranked when the tree is built.
expression : operand (operator operand)* (QUESTION expression COLON expression)?;
operator   : OR | AND | EQUALITY | ORDER | PLUS | MINUS | STAR | DIVIDE;
operand    : sign* term step*;
sign       : NOT | MINUS;

term
    : NUMBER                                                                      # number
    | name ((SCOPE name)* LPAREN (sequence ELLIPSIS?)? RPAREN)?                   # reference
    | LPAREN expression RPAREN                                                    # group
    | QUOTE part* END_QUOTE                                                       # quoted
    | HEREDOC part* HEREDOC_END                                                   # heredoc
    | LBRACKET loop COLON expression filter? RBRACKET                             # listFor
    | LBRACE loop COLON expression ARROW expression ELLIPSIS? filter? RBRACE      # mapFor
    | LBRACKET sequence? RBRACKET                                                 # tuple
    | LBRACE (member (separator member)* separator?)? RBRACE                      # object
    ;

step
    : DOT (name | FOR | NUMBER | STAR)
    | LBRACKET (STAR | expression) RBRACKET
    ;

sequence  : expression (COMMA expression)* COMMA?;
member    : (FOR | expression) (ASSIGN | COLON) expression;
separator : COMMA | NEWLINE;
loop      : FOR name (COMMA name)? IN expression;
filter    : IF expression;
name      : NAME | IN | IF | ELSE | ENDIF | ENDFOR;

// Directives are paired when the tree is built.
part
    : (TEXT | LINE_TEXT)
    | INTERPOLATION expression RBRACE
    | DIRECTIVE (filter | loop | ELSE | ENDIF | ENDFOR) RBRACE
    ;
