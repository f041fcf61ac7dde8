section: "RDA Core & PCC Core Elements: Identifying Manifestations & Items"
term: General instruction
requirements:
  - id: transcription
    rda: 1.7.1
    for: rare-serial
    level: instruction
    guidance:
      - {say: dcrm-transcription, see: "DCRM(S)"}
    unchecked: Transcription can be judged only against the resource.

  - id: numerals-or-words
    rda: 1.8.1
    for: rare-serial
    level: instruction
    guidance:
      - must: Apply the alternative, and extend it to numbering within series and subseries.
    unchecked: Transcription can be judged only against the resource.

  - id: form-of-numerals
    rda: 1.8.2
    level: instruction
    guidance:
      - say: numerals-in-other-scripts
      - say: hebrew-dates
      - say: numerals-second-alternative
    unchecked: Transcription can be judged only against the resource.
    by_material:
      rare-serial:
        guidance: {say: rare-numerals}

  - id: numbers-as-words
    rda: 1.8.3
    for: rare-serial
    level: instruction
    guidance:
      - {say: numbers-as-found, see: "DCRM(S) 0G, 3A3"}
    unchecked: Transcription can be judged only against the resource.
