"""What a build needs beyond the pages: settings, colours, scripts and the output folder."""
