section: "RDA Core & PCC Core Elements: Identifying Manifestations & Items"
term: General instruction
requirements:
  - id: transcription
    rda: 1.7.1
    for: rare-serial
    level: instruction
    guidance: Take the first alternative, with DCRM(S) as the designated published style manual. It replaces RDA 1.7.2-1.7.9 for punctuation, numerals, symbols, abbreviations and the like.
    unchecked: Transcription can be judged only against the resource.

  - id: numerals-or-words
    rda: 1.8.1
    for: rare-serial
    level: instruction
    guidance: Apply the alternative, and extend it to numbering within series and subseries.
    unchecked: Transcription can be judged only against the resource.

  - id: form-of-numerals
    rda: 1.8.2
    level: instruction
    guidance:
      - Apply the first alternative, except to numerals in Chinese, Japanese, Korean, Perso-Arabic, Cyrillic or Greek script. Replace those with Western-style arabic numerals; a note may give the original form if it matters for identification.
      - Give Hebrew-script dates in Hebrew script, as found.
      - Apply the second alternative where you judge it important for identification.
    unchecked: Transcription can be judged only against the resource.
    by_material:
      rare-serial:
        guidance: Instead, apply the first alternative in every script. Apply the second to dates of production, publication, distribution and manufacture, where applicable.

  - id: numbers-as-words
    rda: 1.8.3
    for: rare-serial
    level: instruction
    guidance: As a rule, keep numbers in the form that the source of information has (DCRM(S) 0G, 3A3).
    unchecked: Transcription can be judged only against the resource.
