local byte = string.byte

local function least(a, b) if a < b then return a else return b end end

local function word(length, salt)
  local letters = {}
  for i = 0, length - 1 do letters[i + 1] = string.char(97 + (i * i + salt * i) % 23 % 7) end
  return table.concat(letters)
end

local function distance(a, b)
  local cost = {}
  for i = 0, #a do cost[i] = { [0] = i } end
  for j = 0, #b do cost[0][j] = j end
  for i = 1, #a do
    local row, above = cost[i], cost[i - 1]
    for j = 1, #b do
      local change = above[j - 1] + (byte(a, i) == byte(b, j) and 0 or 1)
      row[j] = least(change, least(above[j], row[j - 1]) + 1)
    end
  end
  return cost[#a][#b]
end

local total = 0
for round = 0, 99 do total = total + distance(word(300, round), word(310, round + 5)) end
print("total " .. total)
