# The groups of ranges.yaml by which the standards mean fewer tags than the Xs stand for.
8XX: 800-830
