-- Acts as a person would, and prints what Neovim showed.
local function diagnostics()
  return vim.tbl_map(function(each)
    return string.format('%d %s %s', each.lnum + 1, each.code, each.message)
  end, vim.diagnostic.get(0))
end

local function wait_for(what, look)
  assert(vim.wait(60000, look, 20), 'Neovim never showed ' .. what)
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false))
    end
  end
end

local function descendants(pid, found)
  for _, child in ipairs(vim.api.nvim_get_proc_children(pid)) do
    table.insert(found, child)
    descendants(child, found)
  end
  return found
end

local function act()
  local seen = {}
  wait_for('a verdict', function() return #diagnostics() > 0 end)
  seen.opened = diagnostics()

  vim.fn.search('? \\zslevel')
  vim.lsp.buf.hover()
  wait_for('a hover', function() return floating_text() ~= nil end)
  seen.hover = floating_text()

  vim.fn.setline(3, 'export const half = (a: Percent): Percent => /* é😀 */ a / 2;')
  wait_for('a new verdict', function() return (diagnostics()[1] or ''):find('fits') ~= nil end)
  seen.edited = diagnostics()

  vim.fn.search('a / 2')
  vim.ui.select = function(items, _, choose) choose(items[1], 1) end
  vim.lsp.buf.code_action()
  wait_for('the fix', function() return #diagnostics() == 0 end)
  seen.fixed = vim.fn.getline(3)

  seen.processes = descendants(vim.fn.getpid(), {})
  io.stdout:write(vim.fn.json_encode(seen))
end

vim.schedule(function()
  local is_done, message = pcall(act)
  if not is_done then io.stderr:write(message) end
  vim.cmd(is_done and 'qall!' or 'cquit')
end)
