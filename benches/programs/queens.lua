local function flags(count)
  local list = {}
  for i = 0, count do list[i] = false end
  return list
end

local function place(self, row)
  local size, column, rising, falling = self.size, self.column, self.rising, self.falling
  if row == size then self.solutions = self.solutions + 1 return end
  for c = 0, size - 1 do
    if not (column[c] or rising[row + c] or falling[row - c + size]) then
      column[c], rising[row + c], falling[row - c + size] = true, true, true
      place(self, row + 1)
      column[c], rising[row + c], falling[row - c + size] = false, false, false
    end
  end
end

for _ = 1, 2 do
  local board = { size = 12, column = flags(12), rising = flags(24), falling = flags(24), solutions = 0 }
  place(board, 0)
  print("solutions " .. board.solutions)
end
