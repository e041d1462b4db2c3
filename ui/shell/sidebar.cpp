#include "ui/shell/sidebar.h"

#include "ui/shell/shortcuts.h"
#include "ui/shell/sidebar_group.h"
#include "ui/shell/workspace_switcher.h"
#include "ui/theme/icons.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/pill.h"

#include <QAction>
#include <QScrollArea>
#include <QShortcut>

namespace billhook::ui {
namespace {

QPushButton* sidebarButton(const QString& text, const QString& name, const QIcon& icon)
{
    // A style sheet cannot widen the gap after a button's icon.
    QPushButton* button = pushButton(' ' + text, name);
    button->setAccessibleName(text);
    button->setIcon(icon);
    return button;
}

/// For a window that is too low for every page.
QScrollArea* scrollerFor(QVBoxLayout* entries)
{
    auto* content = new QWidget;
    content->setObjectName("sidebarEntries");
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(1);
    column->addLayout(entries);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setWidgetResizable(true);
    scroller->setWidget(content);
    return scroller;
}

} // namespace

Sidebar::Sidebar(Session& session, QAction* openFiles)
    : m_preferences(session.preferences()), m_entries(new QVBoxLayout)
{
    setObjectName("sidebar");
    setFixedWidth(200);

    const Workspace& workspace = session.engine().workspace();
    auto* mode = new Pill;
    mode->setObjectName("mode");
    mode->setBadge(workspace.mode() == Mode::Live ? Badge{tr("LIVE"), Tone::Bad}
                                                  : Badge{tr("TEST"), Tone::Warning});
    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(0, 2, 4, 6);
    heading->setSpacing(4);
    heading->addWidget(workspaceSwitcher(session), 1);
    heading->addWidget(mode);

    QPushButton* open = sidebarButton(openFiles->text(), "openFiles", openFiles->icon());
    open->setToolTip(openFiles->toolTip());
    connect(open, &QPushButton::clicked, openFiles, &QAction::trigger);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 12, 10, 10);
    layout->setSpacing(1);
    layout->addLayout(heading);
    layout->addWidget(scrollerFor(m_entries), 1);
    layout->addWidget(open);
}

void Sidebar::addPage(const Page::Info& info)
{
    if (std::exchange(m_section, info.section) != info.section) {
        m_group = new SidebarGroup(info.section, info.id, m_preferences);
        m_entries->addWidget(m_group);
    }
    QPushButton* button = sidebarButton(info.title, "goto-" + info.id, themedIcon(info.id));
    button->setCheckable(true);
    connect(button, &QPushButton::clicked, this, [this, id = info.id] { emit chosen(id); });

    // The shortcut is the sidebar's, since that of a folded button would not work.
    const QKeySequence keys = pageShortcut(info.id);
    connect(new QShortcut(keys, this), &QShortcut::activated, button, &QPushButton::click);
    button->setToolTip(keys.toString(QKeySequence::NativeText));
    m_group ? m_group->add(button) : m_entries->addWidget(button);
    m_buttons[info.id] = button;
}

void Sidebar::setPageShown(const QString& pageId, bool shown)
{
    m_buttons[pageId]->setVisible(shown);
}

void Sidebar::setCount(const QString& pageId, qsizetype count)
{
    QPushButton* button = m_buttons[pageId];
    auto* label = button->findChild<QLabel*>();
    if (!label) {
        label = plainLabel({}, "count");
        label->setObjectName("count-" + pageId);
        auto* inside = new QHBoxLayout(button);
        inside->setContentsMargins(0, 0, 10, 0);
        inside->addWidget(label, 0, Qt::AlignRight);
    }
    label->setText(count > 0 ? QLocale().toString(count) : QString());
    button->setAccessibleDescription(label->text());
}

void Sidebar::setCurrent(const QString& pageId)
{
    for (auto button = m_buttons.begin(); button != m_buttons.end(); ++button)
        (*button)->setChecked(button.key() == pageId);
}

} // namespace billhook::ui
