#pragma once

#include <QAction>

namespace billhook::ui {

enum class Shortcut {
    Search,
    OpenFiles,
    Back,
    Forward,
    ClosePane,
    CopyRows,
    Export,
    LikelyFix,
    AllFixes,
    OthersAffected,
    MarkReviewed,
    MarkWithNote,
    Flag,
    UndoReview,
    Quit
};

/// An action with its name, icon and keys, which work anywhere in `owner`'s window while it is shown.
QAction* addShortcut(QWidget* owner, Shortcut shortcut);

} // namespace billhook::ui
