#include "ui/shell/workspace_switcher.h"

#include "ui/dialogs/connect_dialog.h"
#include "ui/dialogs/file_dialogs.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"

#include <QMenu>

namespace billhook::ui {
namespace {

constexpr auto recentWorkspaces = "workspaces/recent";
constexpr qsizetype mostRecent = 12;

/// Buttons and menus would take `&` for the mark of a key.
QString asCaption(const QWidget* widget, const QString& name, int width)
{
    return widget->fontMetrics().elidedText(name.simplified(), Qt::ElideRight, width).replace('&', "&&");
}

void fillSwitcher(QMenu* menu, QWidget* button, Session& session)
{
    menu->clear();
    bool hasDemo = false;
    for (const Workspace& workspace :
         Workspace::known(Preferences().value(recentWorkspaces).toStringList())) {
        const QString mode = workspace.mode() == Mode::Live ? Text::tr("Live") : Text::tr("Test");
        QAction* action = menu->addAction(
            asCaption(menu, workspace.name(), 320) + '\t' + mode, &session,
            [&session, folder = workspace.folder()] { emit session.workspaceWanted(folder); });
        action->setCheckable(true);
        action->setChecked(workspace.folder() == session.engine().workspace().folder());
        action->setToolTip(plainTip(workspace.folder()));
        hasDemo = hasDemo || workspace.isDemo();
    }
    if (!hasDemo)
        menu->addAction(Text::tr("Demo"), &session, &Session::demoWanted);
    menu->addSeparator();
    menu->addAction(Text::tr("Connect a Stripe account…"), button,
                    [button, &session] { connectAccount(button, session); });
    menu->addAction(Text::tr("Open a folder as a workspace…"), button,
                    [button, &session] { chooseWorkspace(button, session); });
    QAction* readOnly = menu->addAction(Text::tr("Read-only"), &session, &Session::readOnlyWanted);
    readOnly->setCheckable(true);
    readOnly->setChecked(session.isReadOnly());
}

} // namespace

QPushButton* workspaceSwitcher(Session& session)
{
    const Workspace& workspace = session.engine().workspace();
    QPushButton* button = pushButton({}, "switcher");
    button->setText(asCaption(button, workspace.name(), 86));
    button->setAccessibleName(Text::tr("Switch workspace"));
    button->setToolTip(plainTip(workspace.name() + '\n' + workspace.folder()));

    auto* menu = new QMenu(button);
    menu->setToolTipsVisible(true);
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=, &session] { fillSwitcher(menu, button, session); });
    // Not setMenu(), which would run an event loop of its own.
    QObject::connect(button, &QPushButton::clicked, menu,
                     [=] { menu->popup(button->mapToGlobal(button->rect().bottomLeft())); });
    button->setIcon(themedIcon("switch"));
    return button;
}

void rememberWorkspace(const Workspace& workspace)
{
    Preferences preferences;
    QStringList folders =
        QStringList{workspace.folder()} + preferences.value(recentWorkspaces).toStringList();
    folders.removeDuplicates();
    preferences.setValue(recentWorkspaces, folders.mid(0, mostRecent));
}

} // namespace billhook::ui
