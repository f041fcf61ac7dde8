# The usual wordings of 776 $i, as real records have them. RDA's own lists do not have them.
[print version, online version, microfiche version]
