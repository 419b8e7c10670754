sources:
  - url: https://docs.oracle.com/en-us/iaas/language/using/policies.htm
    kind: oracle
  - url: https://docs.oracle.com/iaas/language/using/policies.htm
    kind: oracle
    read: 2026-12-21

families:
  ai-service-language-family:
    [
      ai-service-dominant-language,
      ai-service-language-entities,
      ai-service-language-keyphrases,
      ai-service-language-pii-entities,
      ai-service-language-sentiments,
      ai-service-language-text-classification,
      ai-service-language-translation,
    ]

resource_types:
  ai-service-dominant-language: unlisted
  ai-service-language-entities: unlisted
  ai-service-language-keyphrases: unlisted
  ai-service-language-pii-entities: unlisted
  ai-service-language-sentiments: unlisted
  ai-service-language-text-classification: unlisted
  ai-service-language-translation: unlisted
