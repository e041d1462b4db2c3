#pragma once

#include "queries/support_queue.h"
#include "ui/shell/session.h"

#include <QWidget>

namespace billhook::ui {

class Tile;

/// What waits for support. Each count opens its rows.
class QueueTiles : public QWidget {
public:
    explicit QueueTiles(Session& session);

protected:
    void showEvent(QShowEvent*) override { load(); }

private:
    void load();
    void present(const QList<QueueItem>& items);

    Session& m_session;
    LatestRequest m_request;
    QTimer m_next;
    QList<Tile*> m_tiles;
    Banner* m_problem = new Banner("queueProblem");
};

} // namespace billhook::ui
