#include "ui/workbench/event_filters.h"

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

constexpr int anyTime = 0;
constexpr int ownRange = -1;

QDateTimeEdit* minuteField(const QString& name, const QString& label)
{
    auto* field = new QDateTimeEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setTimeSpec(Qt::UTC);
    field->setDisplayFormat("yyyy-MM-dd HH:mm");
    field->setButtonSymbols(QAbstractSpinBox::NoButtons);
    return field;
}

Instant minuteIn(const QDateTimeEdit* field)
{
    return std::chrono::floor<std::chrono::minutes>(fromUnix(field->dateTime().toSecsSinceEpoch()));
}

} // namespace

EventFilters::EventFilters(Session& session)
    : m_session(session),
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
    for (const auto& [title, minutes] :
         {std::pair(tr("Any time"), anyTime), std::pair(tr("Last 15 minutes"), 15),
          std::pair(tr("Last hour"), 60), std::pair(tr("Last 24 hours"), 24 * 60),
          std::pair(tr("Last 7 days"), 7 * 24 * 60), std::pair(tr("Between…"), ownRange)})
        m_time->addItem(title, minutes);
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
        apply();
        lookAtJournal();
    });
    connect(m_time, &QComboBox::currentIndexChanged, this, [this] {
        m_range->setVisible(m_time->currentData() == ownRange);
        m_since->setDateTime(toUtc(m_session.engine().now()).addDays(-1));
        m_until->setDateTime(toUtc(m_session.engine().now()));
        apply();
    });
    connect(m_types, &QLineEdit::textChanged, this, &EventFilters::apply);
    for (const QDateTimeEdit* field : {m_since, m_until})
        connect(field, &QDateTimeEdit::dateTimeChanged, this, &EventFilters::apply);
    connect(&session.engine(), &Engine::changed, this, &EventFilters::lookAtJournal);
    lookAtJournal();
}

void EventFilters::clear()
{
    m_pause->setChecked(false);
    m_types->clear();
    m_time->setCurrentIndex(0);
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
            apply();
        }
    };
    m_looking.replaceWith(m_session.engine().reader().run(look), adopt,
                          logAs(consoleLog(), "Listing the event types"));
}

void EventFilters::apply()
{
    store::EventFilter filter{.upToSeq = m_pausedAt};
    // Part of a type is enough, since the list narrows with each key.
    for (const QString& word : m_types->text().toLower().replace(',', ' ').split(' ', Qt::SkipEmptyParts))
        filter.types << (word.contains('*') || m_knownTypes->stringList().contains(word) ? word
                                                                                         : '*' + word + '*');
    if (const int minutes = m_time->currentData().toInt(); minutes == ownRange) {
        filter.since = minuteIn(m_since);
        filter.until = minuteIn(m_until) + std::chrono::seconds(59);
    } else if (minutes != anyTime) {
        filter.since = m_session.engine().now() - std::chrono::minutes(minutes);
    }
    emit changed(filter);
}

} // namespace billhook::ui
