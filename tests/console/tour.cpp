#include "tests/console/tour.h"

#include "finance/report.h"
#include "store/reported.h"
#include "ui/tables/table_page.h"
#include "ui/widgets/controls.h"

#include <QHeaderView>
#include <QLayout>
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
        if (page.id == QLatin1StringView(ui::customerPageId))
            return showCustomer();
        // Only one other page is missing from the sidebar.
        if (!page.reachedFrom.isEmpty())
            m_console.click("goto-" + page.reachedFrom);
        m_console.click(page.reachedFrom.isEmpty() ? "goto-" + page.id : "showRefused");
        stop(page.id, m_console.window());
        if (page.id == u"reports")
            showReports();
        if (page.id == u"customers" || page.id == u"subscriptions" || page.id == u"invoices")
            chooseTroubled(page.id);
        if (!m_console.shows("table"))
            return;
        m_console.clickRow(0);
        stop(page.id + "-pane", m_console.window());
        if (page.id == u"customers")
            choosePaying();
        if (page.id == u"customers" || page.id == u"invoices")
            std::ranges::for_each(fixGroups, std::bind_front(&Guide::showFixes, this, page.id));
        m_console.press(Qt::Key_Escape);
    }

private:
    bool isLoading() const
    {
        return !m_console.find(m_console.window().currentPageId())->isEnabled()
               || m_console.text("preview") == Text::tr("Checking…") || !m_console.isLoaded()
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
        m_atStop(name, shown);
    }

    /// They have the most to show.
    void chooseTroubled(const QString& page)
    {
        m_console.click(page == u"customers" ? "chip-grace" : page == u"invoices" ? "chip-open" : "chip-all");
        waitUntil([this] { return !isLoading(); });
    }

    /// A customer in arrears may turn out to have left once a preview reads from Stripe, which would take
    /// most fixes off the menu.
    void choosePaying()
    {
        m_console.press(Qt::Key_Escape);
        m_console.click("chip-active");
        waitUntil([this] { return !isLoading(); });
        m_console.clickRow(0);
    }

    /// A customer with a dispute has the most to show.
    void showCustomer()
    {
        m_console.click("goto-disputes");
        waitUntil([this] { return !isLoading(); });
        if (!m_console.shows("table")) {
            m_console.click("goto-customers");
            waitUntil([this] { return !isLoading(); });
        }
        m_console.clickRow(0);
        m_console.click("openCustomerPage");
        waitUntil([this] { return m_console.shows("customerName"); });
        stop(ui::customerPageId, m_console.window());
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

    /// A preview can change what is on offer, so the menu is read anew for each.
    void showFixes(const QString& page, const QString& group)
    {
        waitUntil([this] {
            return m_console.shows("accountFixes") && m_console.find("accountFixes")->isEnabled();
        });
        for (qsizetype place = 0; m_console.shows(group + "Fixes"); ++place) {
            m_console.click(group + "Fixes");
            const QList<QAction*> entries = m_console.find(group + "Menu")->actions();
            while (place < entries.size()
                   && (!entries[place]->objectName().startsWith(u"fix-") || !entries[place]->isEnabled()))
                ++place;
            if (place >= entries.size())
                return m_console.press(Qt::Key_Escape);
            const QString fix = entries[place]->objectName();
            clickMenuEntry(place);
            require([this] { return m_console.shows("fixDialog"); }, fix + " is open");
            stop(page + '-' + fix, *m_console.find("fixDialog"));
            m_console.click("closeFix");
            require([this] { return !m_console.shows("fixDialog"); }, fix + " is closed");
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
