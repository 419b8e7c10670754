// HCL's expressions and templates. A file is first cut into blocks and attributes
// (src/sources/hcl/syntax/outline.ts), so that only the expressions that a policy needs are parsed.
parser grammar HclParser;

// src/sources/hcl/syntax/scan.ts says how each is spelt. Those of the last line never reach a rule.
tokens {
    NAME, ATTRIBUTE, NUMBER, FOR, IN, IF, ELSE, ENDIF, ENDFOR,
    QUOTE, END_QUOTE, TEXT, HEREDOC, HEREDOC_END, LINE_TEXT, INTERPOLATION, DIRECTIVE,
    LBRACE, RBRACE, LBRACKET, RBRACKET, LPAREN, RPAREN,
    EQUALITY, ORDER, AND, OR, NOT, PLUS, MINUS, STAR, DIVIDE,
    ARROW, ELLIPSIS, SCOPE, ASSIGN, QUESTION, COLON, COMMA, DOT, NEWLINE,
    COMMENT, OPEN_COMMENT, OPEN_STRING, STRAY
}

wholeExpression : expression EOF;
wholeTemplate   : part* EOF;

// Operators are read as a flat run, and ranked when the tree is built. Every rule that is entered
// costs an object, so the common cases are sets of tokens.
expression
    : operand ((OR | AND | EQUALITY | ORDER | PLUS | MINUS | STAR | DIVIDE) operand)*
      (QUESTION expression COLON expression)?
    ;
operand : (NOT | MINUS)* (NAME | NUMBER | term) (ATTRIBUTE | step)*;

term
    : NAME (SCOPE NAME)* LPAREN (sequence ELLIPSIS?)? RPAREN                      # call
    | (IN | IF | ELSE | ENDIF | ENDFOR)                                           # keyword
    | LPAREN expression RPAREN                                                    # group
    | QUOTE part* END_QUOTE                                                       # quoted
    | HEREDOC part* HEREDOC_END                                                   # heredoc
    | LBRACKET loop COLON expression filter? RBRACKET                             # listFor
    | LBRACE loop COLON expression ARROW expression ELLIPSIS? filter? RBRACE      # mapFor
    | LBRACKET sequence? RBRACKET                                                 # tuple
    | LBRACE (member ((COMMA | NEWLINE) member)* (COMMA | NEWLINE)?)? RBRACE      # object
    ;

step
    : DOT (NAME | NUMBER | STAR)
    | LBRACKET (STAR | expression) RBRACKET
    ;

sequence : expression (COMMA expression)* COMMA?;
member   : (NAME | FOR | expression) (ASSIGN | COLON) expression;
loop     : FOR NAME (COMMA NAME)? IN expression;
filter   : IF expression;

// Directives are paired when the tree is built.
part
    : (TEXT | LINE_TEXT)
    | INTERPOLATION expression RBRACE
    | DIRECTIVE (filter | loop | ELSE | ENDIF | ENDFOR) RBRACE
    ;
