local size, inside = 700, 0
for row = 0, size - 1 do
  for column = 0, size - 1 do
    local cx, cy, x, y = 3.0 * column / size - 2.0, 2.0 * row / size - 1.0, 0.0, 0.0
    local step = 0
    while step < 150 and x * x + y * y <= 4.0 do
      x, y = x * x - y * y + cx, 2.0 * x * y + cy
      step = step + 1
    end
    if step == 150 then inside = inside + 1 end
  end
end
print("inside " .. inside)
