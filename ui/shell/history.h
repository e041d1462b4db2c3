#pragma once

#include <QList>
#include <QString>

namespace billhook::ui {

/// A page, and what the detail pane shows beside it.
struct Place {
    QString pageId{};
    QString openId{};
    QString subjectId{}; ///< For a page that is about one customer.
    bool operator==(const Place&) const = default;
};

/// The navigation history, for Back and Forward.
class History {
public:
    Place current() const { return m_places.value(m_position); }
    bool canStep(qsizetype by) const { return m_position + by >= 0 && m_position + by < m_places.size(); }
    void step(qsizetype by) { m_position += canStep(by) ? by : 0; }

    void visit(const Place& place)
    {
        constexpr qsizetype longest = 200;
        if (place == current())
            return;
        m_places.resize(m_position + 1);
        m_places << place;
        if (m_places.size() > longest)
            m_places.removeFirst();
        m_position = m_places.size() - 1;
    }

private:
    QList<Place> m_places;
    qsizetype m_position = -1;
};

} // namespace billhook::ui
