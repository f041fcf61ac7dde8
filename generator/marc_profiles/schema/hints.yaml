# The advice that is added to an error in a profile's YAML.

# For a key or level of ours, what people write instead. The first that is valid in the place is offered.
synonyms:
  marc: tag tags field fields address position marc_field marc_tag
  subfields: subfield required_subfields
  'level: required': required mandatory must m core
  'level: if-applicable': ma a applicable required_if_applicable mandatory_if_applicable
  'level: forbidden': forbidden forbid prohibited banned not_allowed disallowed never must_not
  'level: recommended': preferred should desirable
  level: status obligation
  values: value in allowed allowed_values equals is codes one_of
  in: value values equals allowed one_of
  at: marc address
  matches: pattern regex regexp format
  starts_with: begins_with begins prefix
  ends_with: suffix
  contains: includes mentions
  digits: numeric number
  length: max_length min_length characters
  'repeatable: no': unique once single only_one max at_most non_repeatable nonrepeatable repeat
  'each: yes': every all
  ind1: indicator1 indicator_1 first_indicator i1 ind_1 indicator indicators ind
  ind2: indicator2 indicator_2 second_indicator i2 ind_2
  agrees_with: same_as equal_to must_match matches_field
  differs_from: not_equal_to not_same_as apart_from
  contains_value_of: contains_field includes_value_of
  fields_with: where only_in only_fields
  applies: when if only_if applies_to required_if
  unless: except not_if
  note: notes comment
  guidance: note notes comment description instructions text
  scope: description about
  else: severity status otherwise
  for: material materials formats
  materials: format formats for
  extends: parent parents base based_on inherits
  requirements: rules fields add
  drop: remove exclude omit without except delete
  change: modify override overrides
  name: title label
  pass: good valid passes
  fail: bad invalid fails

# Where the keys of each class of the schema belong.
homes:
  WrittenRequirement: on a requirement, lined up with its `id`
  Change: on an entry under `change`
  WrittenProfile: at the top of the profile, with no indent
  Step: in a step of a `check`
  Test: inside a test, such as that of `expect` or `applies`

# For a value of the wrong type, by pydantic's name for the error.
wrong_type:
  list_type: "{key} is a list: start each item with a hyphen and a space."
  string_type: "{key} should be text. Put it in single quotes if it holds brackets or a colon."
  bool_parsing: '{key} is "{given}"; write yes or no.'

# For a line of invalid YAML that starts with the pattern.
syntax:
  '```': Take out the lines of backticks, which only mark an example in a manual.
  '.*\[(?:[^\]''"]*[ ,])?#': "A # starts a comment. For a blank, write `blank`."
  ' *[•–—]': Start the item with a plain hyphen and a space.
  '[ -]*\w+:[^ /\r]': Put a space after the colon.
  '[ -]*\w+: +(?:\[[^\]]*\] *[^ #\r,\]]|\{[0-9L]|[*&!%@`]\S)': Put the value in single quotes.

# For other invalid YAML, by words in the parser's complaint.
parser_problems:
  mapping values: Check the indentation, and put text that holds a colon in quotes.
  document: "A file holds one profile: save the next in a file of its own."

# For an invalid address that starts with the pattern. The first that fits is used.
addresses:
  '[0-9]{3}( ?\$?[a-z] ?,?){2,}$': "For subfields that go together, write as in `marc: 949` and `subfields: [a, l]`."
  '(?s).*(?:[,;|]| (?:or|and|/) )|[0-9]{3}[ /]+[0-9]{3}': Put several in brackets, as in [508, 511]. Any one of them is then enough.
  '[0-9]{3}[ _.]?(?:\$?[A-Z]|[a-z])$': Write {tag}${code}.
  '(?!00)[0-9]{3} ?([0-9#_\\]{1,2}( ?\$.)?$|.*ind)': Give indicators by the keys `ind1` and `ind2`.
  '[0-9]{1,2}(\$.)?$': A tag has three digits, as in 035.
  '': Write it as in 245, 040$b, LDR/06, 008/35-37 or 6XX.
