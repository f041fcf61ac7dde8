section: "RDA Core and PCC Core Elements: Providing Acquisition & Access Information"
term: PCC Core
requirements:
  - id: contact-information
    rda: 4.3
    page: 13
    marc: 852
    for: archival
    level: required
    starter: =852  \\$a$e
    interpretation: Many systems move 852 to a holdings record on export, so its absence gets a warning.
    check:
      - use: present
        else: warning
        message: 852 is missing or empty. Add the repository's name and address.
      - expect: {field: "852", where: {all: [{has: $a}, {has: [$e, $u]}]}}
        else: review
        message: No 852 has both the repository's name ($a) and its address ($e). A shelf location does not say whom to contact.

  - id: restriction-on-use
    rda: 4.5
    page: 13
    marc: [506, 540]
    for: archival
    level: required
    guidance: If there are no restrictions, say so.
    covers:
      - {element: restriction-on-access, in_general: yes, marc: 506}
    interpretation: The source maps this to 506, which MARC 21 defines for restrictions on access. We accept 540, the field for use, too.
    starter: =506  \\$a
    check:
      expect: {has: [506$a, 506$f, 540$a, 540$f]}
      message: 506 or 540 is missing or empty. State the restrictions, or that there are none.
    unchecked: Only the repository knows whether the note states every restriction.

  - id: url
    rda: 4.6
    page: 13
    marc: 856$u
    level: if-applicable
    guidance: {say: no-local-url}
    interpretation: An online resource may have no URL fit for a shared record, so a missing one gets a warning.
    online:
      starter: =856  40$u
    applies: {any: [{is: online}, {has: ["856", "857"], shared: yes}]}
    check: url
    unchecked: Only trying the URL shows whether it works everywhere.
    later: links-in-857
