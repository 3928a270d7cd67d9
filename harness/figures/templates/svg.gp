# One SVG unit is one point. `dot` is the pointsize that makes a symbol one point wide.
set terminal svg size page_width, page_height font text_font rounded background 'white'
dot = 1 / 10.0
