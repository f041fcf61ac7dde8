# Answers about cataloging come before the manual in search results.
search:
  boost: 0.3
