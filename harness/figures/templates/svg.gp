# One unit is one point, as is a symbol size of `dot`.
set terminal svg size page_width, page_height font 'DejaVu Sans,9' rounded background 'white'
dot = 1 / 10.0
