#pragma once

#include <QBitArray>
#include <QHash>
#include <QStringList>

namespace billhook::store {

/// Without case or accents, as search compares text.
QString folded(const QString& text);

/// Customers' names, emails and user ids, folded. They lie in one piece of memory, since a search reads them
/// all at each keystroke. Copies are cheap.
class Roll {
public:
    /// Some of a roll's customers.
    class Choice;

    void put(const QString& id, const QString& name, const QString& email, const QStringList& users);

    qsizetype size() const { return m_entries.size(); }
    /// -1 for a customer that it does not have, whose name and email are empty.
    qsizetype placeOf(const QString& id) const { return m_places.value(id, -1); }
    const QString& idAt(qsizetype place) const { return m_entries[place].id; }
    std::string_view nameAt(qsizetype place) const;
    std::string_view emailAt(qsizetype place) const;

    /// Those whose name, email and user ids hold every word of `text`.
    Choice matching(const QString& text) const;

private:
    /// Where its lines are in the text.
    struct Entry {
        QString id{};
        qsizetype name = 0;
        qsizetype email = 0;
        qsizetype users = 0;
        qsizetype end = 0;
    };

    std::string_view between(qsizetype from, qsizetype to) const
    {
        return {m_text.constData() + from, m_text.constData() + to};
    }

    QByteArray m_text; ///< UTF-8.
    QList<Entry> m_entries;
    QHash<QString, qsizetype> m_places;
};

class Roll::Choice {
public:
    Choice() = default;
    Choice(Roll roll, QBitArray chosen) : m_roll(std::move(roll)), m_chosen(std::move(chosen)) {}

    bool contains(const QString& id) const;
    /// From 0 to 1.
    double share() const;
    QStringList ids() const;

private:
    Roll m_roll;
    QBitArray m_chosen;
};

} // namespace billhook::store
