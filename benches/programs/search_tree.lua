local function insert(tree, key)
  if not tree then return { key = key, count = 1, left = false, right = false } end
  if key < tree.key then tree.left = insert(tree.left, key)
  elseif key > tree.key then tree.right = insert(tree.right, key)
  else tree.count = tree.count + 1 end
  return tree
end

local function find(tree, key)
  while tree and tree.key ~= key do
    if key < tree.key then tree = tree.left else tree = tree.right end
  end
  return tree and tree.count or 0
end

local seed, found = 1, 0
for _ = 1, 150 do
  local root = false
  for _ = 1, 3000 do
    seed = (seed * 75 + 74) % 65537
    root = insert(root, seed % 5000)
  end
  for key = 0, 4999 do found = found + find(root, key) * (key % 3) end
end
print("found " .. found)
