local function count(n)
  local steps = 0
  while n ~= 1 do
    if n % 2 == 0 then n = n / 2 else n = 3 * n + 1 end
    steps = steps + 1
  end
  return steps
end

local best, best_start = 0, 0
for start = 1, 299999 do
  local steps = count(start)
  if steps > best then best, best_start = steps, start end
end
print(best_start .. " takes " .. best .. " steps")
