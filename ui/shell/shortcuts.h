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
    FixRows,
    OthersAffected,
    CustomerPage,
    MarkReviewed,
    MarkWithNote,
    Flag,
    UndoReview,
    Manual,
    Quit
};

/// An action with its name, icon and keys, which work anywhere in `owner`'s window while it is shown.
QAction* addShortcut(QWidget* owner, Shortcut shortcut);
/// The keys that go to a page. Empty if it has none.
QKeySequence pageShortcut(const QString& pageId);

} // namespace billhook::ui
