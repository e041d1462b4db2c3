#include "ui/shell/shortcuts.h"

#include "base/error.h"
#include "ui/theme/icons.h"

#include <QWidget>

namespace billhook::ui {

QAction* addShortcut(QWidget* owner, Shortcut shortcut)
{
    struct Binding {
        const char* name;
        QString text;
        const char* keys;
        const char* icon = nullptr;
    };
    const auto bindings = std::to_array<Binding>({
        {"find", Text::tr("Search"), "Ctrl+K; Ctrl+F", "search"},
        {"openFiles", Text::tr("Open files…"), "Ctrl+O", "open"},
        {"back", Text::tr("Back"), "Alt+Left; Back", "back"},
        {"forward", Text::tr("Forward", "the opposite of Back"), "Alt+Right; Forward", "forward"},
        {"closePane", Text::tr("Close"), "Esc", "close"},
        {"copyRows", Text::tr("Copy rows"), "Ctrl+C"},
        {"export", Text::tr("Export…"), "Ctrl+E"},
        {"likelyFix", Text::tr("Suggested fix"), "Ctrl+Return; Ctrl+Enter"},
        {"allFixes", Text::tr("All fixes"), "Ctrl+M"},
        {"fixRows", Text::tr("Fix the selected rows…"), "Ctrl+Shift+M"},
        {"othersAffected", Text::tr("Who else is affected"), "Ctrl+G"},
        {"customerPage", Text::tr("Open the customer page"), "Ctrl+P"},
        {"reviewRows", Text::tr("Mark reviewed"), "R"},
        {"reviewRowsWithNote", Text::tr("Mark reviewed, with a note…"), "Shift+R"},
        {"flagRows", Text::tr("Flag…"), "F"},
        {"unreviewRows", Text::tr("Remove the mark"), "U"},
        {"manual", Text::tr("Manual"), "F1"},
        {"quit", Text::tr("Quit"), "Ctrl+Q"},
    });
    const Binding& binding = bindings.at(static_cast<size_t>(shortcut));
    auto* action = new QAction(binding.text, owner);
    action->setObjectName(binding.name);
    action->setShortcuts(QKeySequence::listFromString(binding.keys));
    action->setToolTip(
        QString("%1 (%2)").arg(binding.text, action->shortcut().toString(QKeySequence::NativeText)));
    if (binding.icon)
        action->setIcon(themedIcon(binding.icon));
    owner->addAction(action);
    return action;
}

QKeySequence pageShortcut(const QString& pageId)
{
    // A new page goes last, wherever the sidebar shows it, so that the others keep their keys.
    static const QStringList numbered{"customers", "subscriptions", "findings", "invoices", "reports",
                                      "events",    "forwarding",    "sandbox",  "handler",  "apps",
                                      "audit",     "settings",      "payments", "disputes"};
    const qsizetype place = numbered.indexOf(pageId);
    return place < 0 ? QKeySequence()
                     : QKeySequence((place < 9 ? "Ctrl+" : "Alt+") + QString::number(place % 9 + 1));
}

} // namespace billhook::ui
