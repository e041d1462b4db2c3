#include "tests/console/tour.h"

#include "finance/report.h"
#include "store/reported.h"
#include "ui/tables/table_page.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QLayout>
#include <QMenu>
#include <QTabBar>

namespace billhook::test {
namespace {

void waitUntil(const std::function<bool()>& holds)
{
    if (!QTest::qWaitFor(holds, 180'000))
        qFatal("The tour got stuck");
}

class Guide {
public:
    Guide(const Console& console, const AtStop& atStop) : m_console(console), m_atStop(atStop) {}

    void showPage(const ui::Page::Info& page)
    {
        m_console.window().showPage(page.id);
        stop(page.id, m_console.window());
        if (page.id == u"reports")
            showReports();
        if (page.id == u"customers" || page.id == u"subscriptions" || page.id == u"invoices")
            chooseTroubled(page.id);
        if (!m_console.shows("table"))
            return;
        m_console.clickRow(0);
        stop(page.id + "-pane", m_console.window());
        if (page.id == u"customers" || page.id == u"invoices")
            showFixes(page.id);
        m_console.press(Qt::Key_Escape);
    }

private:
    bool isLoading() const
    {
        const auto* model =
            m_console.shows("table") ? qobject_cast<ui::TableModel*>(m_console.table()->model()) : nullptr;
        return !m_console.find(m_console.window().currentPageId())->isEnabled()
               || m_console.text("preview") == Text::tr("Checking…")
               || (model && !(model->isCurrent() && model->isCounted()))
               || std::ranges::any_of(m_console.window().findChildren<QLabel*>(), [](const QLabel* label) {
                      return label->isVisible() && label->text() == Text::tr("Loading…");
                  });
    }

    void stop(const QString& name, QWidget& shown)
    {
        waitUntil([this] { return !isLoading(); });
        // A change of size takes a turn of the event loop for each layout that it passes through.
        for (int turn = 0; turn < 20; ++turn)
            QTest::qWait(10);
        if (QWidget* focused = shown.focusWidget(); focused && focused->inherits("QAbstractButton"))
            focused->clearFocus(); // pages are opened here without the click that would move it
        m_atStop(name, shown);
    }

    /// They have the most to show.
    void chooseTroubled(const QString& page)
    {
        m_console.click(page == u"customers" ? "chip-grace" : page == u"invoices" ? "chip-open" : "chip-all");
        waitUntil([this] { return !isLoading(); });
    }

    void showReports()
    {
        for (const finance::ReportKind& kind : finance::reportKinds()) {
            if (!m_console.shows("chip-" + kind.name))
                continue;
            m_console.click("chip-" + kind.name);
            stop("reports-" + kind.name, m_console.window());
        }
    }

    QList<QAction*> offeredFixes() const
    {
        m_console.click("moreFixes");
        auto* menu = m_console.find<QMenu>("fixMenu");
        menu->close();
        return menu->actions();
    }

    void showFixes(const QString& page)
    {
        for (QAction* fix : offeredFixes()) {
            if (fix->isSeparator() || !fix->isEnabled())
                continue;
            fix->trigger();
            waitUntil([this] { return m_console.shows("fixDialog"); });
            stop(page + '-' + fix->objectName(), *m_console.find("fixDialog"));
            m_console.click("closeFix");
            waitUntil([this] { return !m_console.shows("fixDialog"); });
        }
    }

    const Console& m_console;
    const AtStop& m_atStop;
};

/// What a scroll area hides below is not cut off, but what sticks out at the side is.
bool sticksOut(const QWidget& widget)
{
    for (const QWidget* outer = widget.parentWidget(); outer;
         outer = outer->isWindow() ? nullptr : outer->parentWidget()) {
        if (widget.mapTo(outer, widget.rect().topRight()).x() >= outer->width())
            return true;
    }
    return false;
}

bool lacksRoom(const QWidget& widget)
{
    const auto* label = qobject_cast<const QLabel*>(&widget);
    if (label && label->wordWrap())
        return label->heightForWidth(label->width()) > label->height() || sticksOut(widget);
    return widget.minimumSizeHint().width() > widget.width() || sticksOut(widget);
}

QStringList cutOffHeadings(const QHeaderView& header)
{
    QStringList titles;
    for (int i = 0; i < header.count() && header.orientation() == Qt::Horizontal; ++i) {
        if (!header.isSectionHidden(i) && header.sectionSizeHint(i) > header.sectionSize(i))
            titles << header.model()->headerData(i, Qt::Horizontal).toString();
    }
    return titles;
}

} // namespace

void tour(const Console& console, const AtStop& atStop)
{
    ui::Session& session = console.session();
    const auto db = session.engine().workspace().connect();
    // A demo syncs and reconciles by itself, one after the other.
    waitUntil([&] { return store::lastReconcile(*db).at && !session.tasks().current(); });
    QList<ui::Page*> pages = console.window().findChildren<ui::Page*>();
    std::ranges::sort(pages, {},
                      [](ui::Page* page) { return page->parentWidget()->layout()->indexOf(page); });
    for (const ui::Page* page : std::as_const(pages))
        Guide(console, atStop).showPage(page->info());
}

QStringList cutOffIn(const QWidget& shown)
{
    QStringList texts;
    for (const QWidget* widget : shown.findChildren<QWidget*>()) {
        if (!widget->isVisible())
            continue;
        const QString text =
            widget->property(widget->inherits("QComboBox") ? "currentText" : "text").toString();
        if (const auto* header = qobject_cast<const QHeaderView*>(widget))
            texts << cutOffHeadings(*header);
        else if (const auto* tabs = qobject_cast<const QTabBar*>(widget);
                 tabs && tabs->size() != tabs->size().expandedTo(tabs->sizeHint()))
            texts << "the tabs from " + tabs->tabText(0);
        else if (!text.isEmpty() && !widget->inherits("QLineEdit") && lacksRoom(*widget))
            texts << text;
    }
    return texts;
}

} // namespace billhook::test
