local data, size = {}, 1500

local function fill(seed)
  for i = 1, size do
    seed = (seed * 75 + 74) % 65537
    data[i] = seed
  end
end

local function bubble_sort()
  for i = 1, #data - 1 do
    for j = 1, #data - i do
      if data[j] > data[j + 1] then data[j], data[j + 1] = data[j + 1], data[j] end
    end
  end
end

local function insertion_sort(items)
  for i = 2, #items do
    local item, j = items[i], i - 1
    while j >= 1 and items[j] > item do
      items[j + 1] = items[j]
      j = j - 1
    end
    items[j + 1] = item
  end
end

local checksum = 0
for round = 1, 16 do
  fill(round)
  bubble_sort()
  checksum = checksum + data[101]
  fill(round + 100)
  insertion_sort(data)
  for i = 1, size do checksum = (checksum * 3 + data[i]) % 1000003 end
end
print("checksum " .. checksum)
