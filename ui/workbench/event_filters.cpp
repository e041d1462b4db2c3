#include "ui/workbench/event_filters.h"

#include "base/display_zone.h"
#include "store/journal.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QCompleter>
#include <QDateTimeEdit>
#include <QLineEdit>
#include <QLocale>
#include <QStringListModel>

namespace billhook::ui {
namespace {

constexpr auto ownRange = "between";

QDateTimeEdit* minuteField(const QString& name, const QString& label)
{
    auto* field = new QDateTimeEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setTimeSpec(Qt::UTC); // It holds the display zone's clock time, since it cannot take a zone.
    field->setDisplayFormat("yyyy-MM-dd HH:mm");
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return field;
}

Instant minuteIn(const QDateTimeEdit* field)
{
    const QDateTime typed(field->date(), field->time(), displayZone());
    return std::chrono::floor<std::chrono::minutes>(fromUnix(typed.toSecsSinceEpoch()));
}

void showMinute(QDateTimeEdit* field, Instant at)
{
    const QDateTime local = inDisplayZone(at);
    field->setDateTime(QDateTime(local.date(), local.time(), Qt::UTC));
}

} // namespace

EventFilters::EventFilters(Session& session, TableFilter& filter)
    : m_session(session),
      m_filter(filter),
      m_pause(pushButton(tr("Pause"), "pause")),
      m_types(new QLineEdit),
      m_knownTypes(new QStringListModel(this)),
      m_time(new QComboBox),
      m_range(new QWidget),
      m_since(minuteField("since", tr("From"))),
      m_until(minuteField("until", tr("To")))
{
    m_pause->setCheckable(true);
    m_pause->setToolTip(tr("Hold the list still. Events are still taken and forwarded."));
    m_types->setObjectName("typeFilter");
    m_types->setAccessibleName(tr("Type"));
    m_types->setPlaceholderText(tr("Any type"));
    m_types->setClearButtonEnabled(true);
    m_types->setMaximumWidth(300);
    m_types->setCompleter(new QCompleter(m_knownTypes, this));
    m_types->completer()->setFilterMode(Qt::MatchContains);
    m_time->setObjectName("timeFilter");
    m_time->setAccessibleName(tr("Time"));
    for (const auto& [title, period] :
         {std::pair(tr("Any time"), ""), std::pair(tr("Last 15 minutes"), "last-15-minutes"),
          std::pair(tr("Last hour"), "last-1-hours"), std::pair(tr("Last 24 hours"), "last-24-hours"),
          std::pair(tr("Last 7 days"), "last-7-days"), std::pair(tr("Between…"), ownRange)})
        m_time->addItem(title, QString(period));
    m_range->setLayout(rowOf({m_since, plainLabel(tr("and"), "muted"), m_until}));
    m_range->layout()->setContentsMargins({});
    m_range->hide();

    auto* row = new QHBoxLayout;
    row->setSpacing(6);
    row->addWidget(m_pause);
    row->addWidget(m_types, 100);
    row->addWidget(m_time);
    row->addStretch(1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(m_range);

    connect(m_pause, &QPushButton::toggled, this, [this] {
        m_pausedAt.reset();
        m_pause->setText(tr("Pause"));
        m_looking.cancel();
        emit heldAt({});
        lookAtJournal();
    });
    const auto editTime = [this] { m_filter.edit(timeTerms()); };
    connect(m_time, &QComboBox::currentIndexChanged, this, [this, editTime] {
        m_range->setVisible(m_time->currentData() == ownRange);
        showMinute(m_since, m_session.engine().now() - std::chrono::days(1));
        showMinute(m_until, m_session.engine().now());
        editTime();
    });
    connect(m_types, &QLineEdit::textChanged, this, [this] { m_filter.edit(typeTerms()); });
    for (const QDateTimeEdit* field : {m_since, m_until})
        connect(field, &QDateTimeEdit::dateTimeChanged, this, editTime);
    connect(&session.engine(), &Engine::changed, this, &EventFilters::lookAtJournal);
    connect(&filter, &TableFilter::replaced, this, &EventFilters::present);
    connect(&session, &Session::displayZoneChanged, this, &EventFilters::present);
    filter.addControl([this] { return typeTerms(); });
    filter.addControl([this] { return timeTerms(); });
    lookAtJournal();
}

void EventFilters::resume()
{
    m_pause->setChecked(false);
}

void EventFilters::lookAtJournal()
{
    const auto look = [pausedAt = m_pausedAt](store::Database& db) {
        return std::tuple(store::eventTypes(db), store::lastSeq(db),
                          pausedAt ? store::countEventsAfter(db, *pausedAt) : 0);
    };
    const auto adopt = [this](const std::tuple<QStringList, qint64, qint64>& seen) {
        const auto& [types, lastSeq, fresh] = seen;
        if (m_knownTypes->stringList() != types)
            m_knownTypes->setStringList(types);
        if (!m_pause->isChecked())
            return;
        m_pause->setText(fresh > 0 ? tr("Resume (%1 new)").arg(QLocale().toString(fresh)) : tr("Resume"));
        if (!m_pausedAt) {
            m_pausedAt = lastSeq;
            emit heldAt(m_pausedAt);
        }
    };
    m_looking.replaceWith(m_session.engine().reader().run(look), adopt,
                          logAs(consoleLog(), "Listing the event types"));
}

FilterTerms EventFilters::typeTerms() const
{
    QStringList types;
    // Part of a type is enough, since the list narrows with each key.
    for (const QString& word : m_types->text().toLower().replace(',', ' ').split(' ', Qt::SkipEmptyParts))
        types << (word.contains('*') || m_knownTypes->stringList().contains(word) ? word : '*' + word + '*');
    return {{"type", types.join(',')}};
}

FilterTerms EventFilters::timeTerms() const
{
    if (m_time->currentData() != ownRange)
        return {{"created", m_time->currentData().toString()}, {"since", {}}, {"until", {}}};
    return {{"created", {}},
            {"since", toIso(minuteIn(m_since))},
            {"until", toIso(minuteIn(m_until) + std::chrono::seconds(59))}};
}

void EventFilters::present()
{
    const FilterTerms& wanted = m_filter.terms();
    m_types->setText(wanted.value("type"));
    const MaybeInstant since = fromIso(wanted.value("since"));
    const MaybeInstant until = fromIso(wanted.value("until"));
    m_time->setCurrentIndex(
        std::max(m_time->findData(since && until ? ownRange : wanted.value("created")), 0));
    if (since && until) {
        showMinute(m_since, *since);
        showMinute(m_until, *until);
    }
}

} // namespace billhook::ui
