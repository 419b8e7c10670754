sources:
  - url: https://docs.oracle.com/iaas/Content/speech/using/policies.htm
    kind: oracle
    read: 2026-12-21

families:
  ai-service-speech-family:
    [
      ai-service-speech-synthesize,
      ai-service-speech-synthesize-voice,
      ai-service-speech-transcription-job,
    ]

resource_types:
  ai-service-speech-synthesize: unlisted
  ai-service-speech-synthesize-voice: unlisted
  ai-service-speech-transcription-job: unlisted
