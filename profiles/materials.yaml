# The materials ("formats" on the site). `layout` names their 008/18-34 in marc21/008/, and
# `categories` their values of 007/00. Each profile says which records are of which material.
materials:
  textual:
    name: Textual monographs
    description: Books, pamphlets, theses and other monographic text, on paper, microfiche, microfilm or any other carrier.
    layout: books
  archival:
    name: Archival materials
    description: Mixed and manuscript collections, their subunits, and single items under archival control.
  audio:
    name: Audio recordings
    description: Music, audiobooks and other sound, whether CD, LP, cassette or file.
    layout: music
    categories: s
  cartographic:
    name: Cartographic resources
    description: Maps, atlases, globes and geospatial data.
    layout: maps
    categories: [a, d, r]
  computer-file:
    name: Computer files
    description: Software, games, numeric data, multimedia and online services (Ldr/06 m).
    layout: computer-files
    categories: c
  graphic:
    name: Graphic materials
    description: Prints, photographs, posters, slides, filmstrips and transparencies.
    layout: visual-materials
    categories: [k, g]
  moving-image:
    name: Moving images
    description: Videos and films, whether DVD, Blu-ray, tape, reel or file.
    layout: visual-materials
    categories: [v, m]
  notated-music:
    name: Notated music
    description: Scores and parts, printed or manuscript.
    layout: music
  rare-book:
    name: Rare books
    description: Books described with DCRM(B).
    layout: books
    rare_form_of: textual
  rare-cartographic:
    name: Rare cartographic resources
    description: Maps and atlases described with DCRM(C).
    layout: maps
    categories: [a, d, r]
    rare_form_of: cartographic
  rare-graphic:
    name: Rare graphics
    description: Prints, drawings and photographs described with DCRM(G).
    layout: visual-materials
    categories: k
    rare_form_of: graphic
  rare-music:
    name: Rare music
    description: Scores described with DCRM(M).
    layout: music
    rare_form_of: notated-music
  digital:
    name: Digital supplement
    description: What an online or direct-access resource needs besides the requirements of its format.
    categories: c
    supplements:
      [textual, archival, audio, cartographic, graphic, moving-image, notated-music,
       rare-book, rare-cartographic, rare-graphic, rare-music]
  serial:
    name: Serials
    description: Textual periodicals, newspapers, annuals and series, on any carrier.
    layout: continuing-resources
  rare-serial:
    name: Rare serials
    description: Serials described with DCRM(S).
    layout: continuing-resources
    rare_form_of: serial
  integrating:
    name: Integrating resources
    description: Textual websites, databases and loose-leafs that are updated in place.
    layout: continuing-resources
  database:
    name: Databases
    description: Online and direct-access databases.
    categories: c

# Names for several materials at once. `all` is every material of a profile but its supplements.
groups:
  rare: [rare-book, rare-cartographic, rare-graphic, rare-music, rare-serial]
  books: [textual, rare-book]
  maps: [cartographic, rare-cartographic]
  graphics: [graphic, rare-graphic]
  scores: [notated-music, rare-music]
  serials: [serial, rare-serial]
