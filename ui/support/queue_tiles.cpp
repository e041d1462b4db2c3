#include "ui/support/queue_tiles.h"

#include "base/display_zone.h"
#include "ui/widgets/tile.h"

#include <QBoxLayout>

namespace billhook::ui {
namespace {

/// The counts change with the clock alone too.
constexpr std::chrono::minutes queueIdlePause(1);
/// A flood of events must not keep the lister busy.
constexpr std::chrono::seconds queueBusyPause(2);

} // namespace

QueueTiles::QueueTiles(Session& session) : m_session(session)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    for (const QueueItem& item : queueItems()) {
        m_tiles << new Tile("queue-" + item.name, item.title);
        row->addWidget(m_tiles.last(), 1);
        connect(m_tiles.last(), &QPushButton::clicked, this, [&session, item] {
            emit session.rowsWanted(item.kind(), item.filter.value_or(Filter()).terms);
        });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_problem);
    column->addLayout(row);

    m_next.setSingleShot(true);
    connect(&m_next, &QTimer::timeout, this, &QueueTiles::load);
    connect(&session.engine(), &Engine::changed, this, [this] {
        if (m_next.remainingTimeAsDuration() > queueBusyPause)
            m_next.start(queueBusyPause);
    });
}

void QueueTiles::load()
{
    if (!isVisible())
        return;
    if (m_request.isPending())
        return m_next.start(queueBusyPause);
    m_next.start(queueIdlePause);
    const auto count = [now = m_session.engine().now(), zone = displayZone()](store::Database& db) {
        return countedQueue(db, now, zone);
    };
    m_request.replaceWith(m_session.engine().lister().run(count), std::bind_front(&QueueTiles::present, this),
                          [this](const QString& cause) {
                              m_problem->setNotice({Tone::Bad, cause});
                          });
}

void QueueTiles::present(const QList<QueueItem>& items)
{
    m_problem->setNotice({});
    for (qsizetype i = 0; i < items.size(); ++i)
        m_tiles[i]->setFigure(locale().toString(items[i].count), items[i].remark,
                              items[i].isUrgent && items[i].count > 0);
}

} // namespace billhook::ui
