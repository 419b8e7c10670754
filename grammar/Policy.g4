// OCI IAM policy statements and dynamic-group matching rules.
//
// The grammar takes a little more than the language does. The tree builders in
// src/core/language/ refuse the rest, since they can say better what is wrong with it.
grammar Policy;

options { caseInsensitive = true; }

statement     : (definition | grant) EOF ;
loneCondition : condition EOF ;
matchingRule  : conditions EOF ;

definition
    : DEFINE kind=(TENANCY | GROUP | DYNAMIC_GROUP | COMPARTMENT) name AS ID? identifier
    ;

grant
    : opening subject origin? to=TO? action (IN location)? association?
      trailing+=SYMBOLIC* (WHERE condition trailing+=SYMBOLIC*)?
    ;

opening : ALLOW | ENDORSE | ADMIT | DENY (ENDORSE | ADMIT)? ;

subject
    : (GROUP | DYNAMIC_GROUP | SERVICE) member (COMMA repeatedKind?? member)*
    | RESOURCE resource (COMMA resource)*
    | ANY_USER
    | ANY_GROUP
    | SYMBOLIC ((ID? identifier | QUALIFIED) (COMMA member)*)?
    ;

repeatedKind : GROUP | DYNAMIC_GROUP | SERVICE ;
member       : ID identifier | QUALIFIED | name | prefixed ;
resource     : identifier identifier? ;
origin       : OF (TENANCY name | ANY_TENANCY | SYMBOLIC) ;

// The first symbol may be `id`, a domain with its slash, or nothing.
prefixed : SYMBOLIC (STRING | SYMBOLIC) ;

action
    : (INSPECT | READ | USE | MANAGE | ASSOCIATE) resourceType
    | permissions resourceType?
    | SYMBOLIC resourceType?
    ;

permissions  : LBRACE permission (COMMA permission?)* RBRACE ;
permission   : WORD | SYMBOLIC ;
resourceType : ~(IN | TO | WHERE | WITH | STRING | QUALIFIED | PATTERN | COMMA | COLON | LBRACE
               | RBRACE | LPAREN | RPAREN | EQUALS | NOT_EQUALS | BANG | STRAY) ;
association  : WITH resourceType IN location ;

location
    : TENANCY alias?
    | ANY_TENANCY
    | COMPARTMENT (ID identifier | name (COLON name)*) (OF TENANCY alias)?
    | SYMBOLIC (ID identifier | WORD | STRING)?
    ;

// A symbol may bring its own comma, and at the very end the closing braces too.
conditions : extra+=SYMBOLIC?? condition (COMMA condition? | extra+=SYMBOLIC)* ;

condition
    : (ALL | ANY | SYMBOLIC)? LBRACE conditions (RBRACE | EOF)
    | (SETS_INTERSECT | SETS_EQUAL) LPAREN values COMMA values RPAREN
    | (BANG | NOT) variable
    | variable comparison?
    ;

comparison
    : (EQUALS | NOT_EQUALS | BEFORE | AFTER) value
    | (NOT? IN | SETS_INTERSECT | SETS_EQUAL) values
    | BETWEEN value AND value
    | SYMBOLIC (STRING | PATTERN)
    ;

variable   : WORD | SYMBOLIC ;
values     : value | LPAREN value (COMMA value?)* RPAREN ;
value      : STRING | PATTERN | WORD | SYMBOLIC ;
identifier : STRING | WORD | SYMBOLIC ;

// Any keyword may be a name. An alias is optional, so it cannot be a word that may follow one.
name  : ~(QUALIFIED | PATTERN | COMMA | COLON | LBRACE | RBRACE | LPAREN | RPAREN | EQUALS
        | NOT_EQUALS | BANG | STRAY) ;
alias : ~(WHERE | WITH | QUALIFIED | PATTERN | COMMA | COLON | LBRACE | RBRACE | LPAREN | RPAREN
        | EQUALS | NOT_EQUALS | BANG | STRAY) ;

// src/core/language/lex.ts has a quicker way to the usual tokens, and must agree with these.
ADMIT          : 'admit' ;
AFTER          : 'after' ;
ALL            : 'all' ;
ALLOW          : 'allow' ;
AND            : 'and' ;
ANY            : 'any' ;
ANY_GROUP      : 'any-group' ;
ANY_TENANCY    : 'any-tenancy' ;
ANY_USER       : 'any-user' ;
AS             : 'as' ;
ASSOCIATE      : 'associate' ;
BEFORE         : 'before' ;
BETWEEN        : 'between' ;
COMPARTMENT    : 'compartment' ;
DEFINE         : 'define' ;
DENY           : 'deny' ;
DYNAMIC_GROUP  : 'dynamic' '-'? 'group' ;
ENDORSE        : 'endorse' ;
GROUP          : 'group' ;
ID             : 'id' ;
IN             : 'in' ;
INSPECT        : 'inspect' ;
MANAGE         : 'manage' ;
NOT            : 'not' ;
OF             : 'of' ;
READ           : 'read' ;
RESOURCE       : 'resource' ;
SERVICE        : 'service' ;
SETS_EQUAL     : 'sets-equal' ;
SETS_INTERSECT : 'sets-intersect' ;
TENANCY        : 'tenancy' ;
TO             : 'to' ;
USE            : 'use' ;
WHERE          : 'where' ;
WITH           : 'with' ;

COMMA      : ',' ;
COLON      : ':' ;
LBRACE     : '{' ;
RBRACE     : '}' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
EQUALS     : '=' ;
NOT_EQUALS : '!=' ;
BANG       : '!' ;

WORD     : LETTER+ (':' LETTER+)* ;
// A word that holds at least one symbol.
SYMBOLIC : BARE ;
STRING   : QUOTED ;
// One token, or the text between the slashes of `D/a, D/b` would be a pattern.
QUALIFIED : (BARE | QUOTED) BLANK* '/' BLANK* (BARE | QUOTED) ;
PATTERN   : '/' (SYMBOL | ~[/\r\n])+ '/' ((SYMBOL | LETTER | [*:])+ '/')* ;

COMMENT : '//' ~[\r\n]* -> skip ;
SPACE   : BLANK+ -> skip ;
STRAY   : . ;

fragment BARE   : (LETTER | SYMBOL)+ (':' (LETTER | SYMBOL)+)* ;
fragment QUOTED : '\'' (SYMBOL | ~'\'')* '\'' ;
fragment SYMBOL : '${' ~[{}]* '}' ;
fragment BLANK  : [ \t\r\n] ;
// Which characters beyond ASCII are letters is checked in tokens.ts.
fragment LETTER : [a-z0-9_.@+&#\-\u0080-\uFFFF] ;
