function __billhook_cli_offers
    set -l begun (commandline --current-token --cut-at-cursor)
    billhook-cli --complete (commandline --tokenize --current-process --cut-at-cursor)[2..] "$begun" 2>/dev/null |
        string replace ' ' \t
    or __fish_complete_path "$begun"
end
complete --command billhook-cli --no-files --arguments '(__billhook_cli_offers)'
