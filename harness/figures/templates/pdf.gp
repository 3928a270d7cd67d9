# With these scales a font size or line width of 1 is one point. `dot` is the pointsize
# that makes a symbol one point wide.
set terminal pdfcairo size (page_width + 0.01) / 72 in, (page_height + 0.01) / 72 in \
    font 'DejaVu Sans,9' fontscale 0.75 linewidth 2 dashlength 2 rounded background 'white'
dot = 1 / 8.0
