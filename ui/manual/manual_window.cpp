#include "ui/manual/manual_window.h"

#include "base/text.h"
#include "ui/manual/manual_view.h"
#include "ui/shell/shortcuts.h"
#include "ui/widgets/controls.h"

#include <QBoxLayout>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>

namespace billhook::ui {
namespace {

QUrl topicFor(const QString& pageId)
{
    static const QHash<QString, QString> topics{{"customers", "customers.md#search"},
                                                {"customer", "customers.md#the-customer-page"},
                                                {"payments", "customers.md#payments"},
                                                {"disputes", "customers.md#disputes"},
                                                {"subscriptions", "fixes.md"},
                                                {"findings", "console.md#findings"},
                                                {"invoices", "finance.md#review"},
                                                {"reports", "finance.md#reports"},
                                                {"events", "workbench.md#inspecting"},
                                                {"refusals", "webhooks.md"},
                                                {"forwarding", "workbench.md#forwarding"},
                                                {"sandbox", "sandbox.md"},
                                                {"handler", "handler-guide.md"},
                                                {"apps", "console.md#apps-and-prices"},
                                                {"audit", "fixes.md#the-audit-log"},
                                                {"settings", "console.md#settings"}};
    return manualUrl("docs/" + topics.value(pageId, "console.md"));
}

/// An entry of the contents, titled by the page's first line.
QListWidgetItem* contentsEntry(const QString& page)
{
    QFile file(":/manual/" + page);
    file.open(QIODevice::ReadOnly);
    auto* entry = new QListWidgetItem(QString::fromUtf8(file.readLine()).remove('#').remove('`').trimmed());
    entry->setData(Qt::UserRole, manualUrl(page));
    return entry;
}

class ManualWindow : public QWidget {
public:
    explicit ManualWindow(QWidget* owner) : QWidget(owner, Qt::Window)
    {
        setObjectName("manualWindow");
        setWindowTitle(Text::tr("Billhook manual"));
        m_text->setAccessibleName(windowTitle());
        auto* column = new QVBoxLayout;
        column->addLayout(buildBar());
        column->addWidget(m_text);
        auto* row = new QHBoxLayout(this);
        row->setContentsMargins({});
        row->setSpacing(0);
        row->addWidget(m_contents);
        row->addLayout(column, 1);
        listPages();

        connect(addShortcut(this, Shortcut::ClosePane), &QAction::triggered, this, &QWidget::close);
        connect(m_text, &QTextBrowser::sourceChanged, this, &ManualWindow::markPage);
        connect(m_contents, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* entry) {
            m_text->setSource(entry->data(Qt::UserRole).toUrl());
        });
        resize(QSize(1040, 760).boundedTo(screen()->availableSize()));
    }

    void showTopic(const QUrl& topic)
    {
        // First, since the place of an anchor depends on the window's width.
        showNormal();
        raise();
        activateWindow();
        m_text->setSource(topic);
        m_text->setFocus();
    }

private:
    QLayout* buildBar()
    {
        QAction* back = addShortcut(this, Shortcut::Back);
        QAction* forward = addShortcut(this, Shortcut::Forward);
        connect(back, &QAction::triggered, m_text, &QTextBrowser::backward);
        connect(forward, &QAction::triggered, m_text, &QTextBrowser::forward);
        connect(m_text, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
        connect(m_text, &QTextBrowser::forwardAvailable, forward, &QAction::setEnabled);

        m_sought->setObjectName("manualSearch");
        m_sought->setPlaceholderText(Text::tr("Find on this page"));
        m_sought->setAccessibleName(m_sought->placeholderText());
        connect(m_sought, &QLineEdit::returnPressed, this, &ManualWindow::findNext);
        connect(addShortcut(this, Shortcut::Search), &QAction::triggered, this, [this] {
            m_sought->setFocus();
            m_sought->selectAll();
        });

        auto* bar = new QHBoxLayout;
        bar->setContentsMargins(12, 10, 12, 6);
        bar->setSpacing(4);
        bar->addWidget(iconButton(back));
        bar->addWidget(iconButton(forward));
        bar->addWidget(m_sought);
        return bar;
    }

    void listPages()
    {
        m_contents->setObjectName("manualPages");
        m_contents->setAccessibleName(Text::tr("Contents"));
        m_contents->setFixedWidth(250);
        m_contents->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        for (const QString& name : QDir(":/manual/docs").entryList({"*.md"}))
            m_contents->addItem(contentsEntry("docs/" + name));
        m_contents->sortItems();
        m_contents->insertItem(0, contentsEntry("README.md"));
    }

    void markPage(const QUrl& shown)
    {
        const QSignalBlocker notTheUsersChoice(m_contents);
        for (int row = 0; row < m_contents->count(); ++row) {
            if (shown.matches(m_contents->item(row)->data(Qt::UserRole).toUrl(), QUrl::RemoveFragment))
                m_contents->setCurrentRow(row);
        }
    }

    void findNext()
    {
        if (m_text->find(m_sought->text()))
            return;
        const QTextCursor first = m_text->document()->find(m_sought->text());
        if (!first.isNull())
            m_text->setTextCursor(first);
    }

    QListWidget* m_contents = new QListWidget;
    QLineEdit* m_sought = new QLineEdit;
    ManualView* m_text = new ManualView;
};

} // namespace

void showManual(QWidget* owner, const QString& pageId)
{
    auto* window = dynamic_cast<ManualWindow*>(owner->findChild<QWidget*>("manualWindow"));
    (window ? window : new ManualWindow(owner))->showTopic(topicFor(pageId));
}

} // namespace billhook::ui
