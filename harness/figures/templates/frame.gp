set margins screen left / page_width, screen right / page_width, \
            screen 1 - bottom / page_height, screen 1 - top / page_height
