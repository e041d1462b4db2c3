#include "ui/finance/scope_bar.h"

#include "store/money/revenue.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"
#include "ui/widgets/zone_choice.h"

#include <QLayout>

namespace billhook::ui {

MonthChoice::MonthChoice(Session& session, QString none) : m_session(session), m_none(std::move(none))
{
    setObjectName("month");
    setAccessibleName(Text::tr("Month"));
    setSizeAdjustPolicy(AdjustToContents);
    setMaxVisibleItems(16);
    connect(&session.engine(), &Engine::changed, this, &MonthChoice::list);
    connect(&session, &Session::timeZoneChanged, this, &MonthChoice::list);
    list();
}

std::optional<Month> MonthChoice::month() const
{
    return Month::named(currentData().toString(), m_session.timeZone());
}

void MonthChoice::list()
{
    const Month latest(m_session.engine().now(), m_session.timeZone());
    if (itemData(1) == latest.name())
        return;
    const QSignalBlocker sameChoice(this);
    const QVariant chosen = currentData();
    clear();
    addItem(m_none);
    for (int back = 0; back < finance::Scope::mostMonths; ++back)
        addItem(latest.plus(-back).text(), latest.plus(-back).name());
    setCurrentIndex(std::max(findData(chosen), 0));
}

CurrencyChoice::CurrencyChoice(Session& session) : m_session(session)
{
    setObjectName("currency");
    setAccessibleName(Text::tr("Currency"));
    setSizeAdjustPolicy(AdjustToContents);
    addItem(Text::tr("All currencies"));
}

void CurrencyChoice::showPopup()
{
    list();
    QComboBox::showPopup();
}

void CurrencyChoice::list()
{
    const auto add = [this](const QStringList& currencies) {
        for (const QString& currency : currencies) {
            if (findData(currency) < 0)
                addItem(currency.toUpper(), currency);
        }
    };
    m_request.replaceWith(m_session.engine().reader().run(store::currencies), add,
                          logAs(consoleLog(), "Listing the currencies"));
}

ScopeBar::ScopeBar(Session& session)
    : m_session(session),
      m_month(new MonthChoice(session, tr("Now"))),
      m_currency(new CurrencyChoice(session)),
      m_zone(zoneChoice("timeZone"))
{
    m_apps->setObjectName("reportApp");
    m_apps->setAccessibleName(tr("App"));
    m_apps->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_apps->setMaximumWidth(160);
    m_zone->setToolTip(
        tr("Reports and their months use this time zone, whichever the rest of the window uses"));
    m_zone->setCurrentText(session.timeZone().id());
    setLayout(rowOf({m_month, m_apps, m_currency, plainLabel(tr("Months in"), "muted"), m_zone}));
    layout()->setSpacing(6);
    listApps();

    connect(&session, &Session::appsChanged, this, &ScopeBar::listApps);
    connect(m_zone, &QComboBox::activated, this, [this] { m_session.setTimeZone(m_zone->currentText()); });
    for (const QComboBox* box : std::initializer_list<QComboBox*>{m_month, m_apps, m_currency, m_zone})
        connect(box, &QComboBox::activated, this, &ScopeBar::changed);
}

finance::Scope ScopeBar::scope() const
{
    const Instant now = m_session.engine().now();
    const std::optional<Month> month = m_month->month();
    return {.at = month ? std::min(month->last(), now) : now,
            .zone = m_session.timeZone(),
            .appId = m_apps->currentData().toString(),
            .currency = m_currency->currency()};
}

void ScopeBar::clear()
{
    for (QComboBox* box : std::initializer_list<QComboBox*>{m_month, m_apps, m_currency})
        box->setCurrentIndex(0);
}

void ScopeBar::listApps()
{
    const QVariant chosen = m_apps->currentData();
    m_apps->clear();
    m_apps->addItem(tr("All apps"));
    for (const App& app : m_session.apps())
        m_apps->addItem(app.name, app.id);
    m_apps->setCurrentIndex(std::max(m_apps->findData(chosen), 0));
    m_apps->setHidden(m_session.apps().size() < 2);
}

} // namespace billhook::ui
