#pragma once

#include <QBitArray>
#include <QHash>
#include <QStringList>

namespace billhook::store {

/// Without case or accents, as search compares text.
QString folded(const QString& text);

/// Customers' names, emails and user ids, folded. They lie in one piece of memory, since a search reads them
/// all at each keystroke. Copies are cheap.
class NameIndex {
public:
    /// Some of a roll's customers.
    class Subset;

    void put(const QString& id, const QString& name, const QString& email, const QStringList& users);

    qsizetype size() const { return m_offsets.size(); }
    /// -1 for a customer that it does not have, whose name and email are empty.
    qsizetype placeOf(const QString& id) const { return m_places.value(id, -1); }
    const QString& idAt(qsizetype place) const { return m_offsets[place].id; }
    std::string_view nameAt(qsizetype place) const;
    std::string_view emailAt(qsizetype place) const;

    /// Those whose name, email and user ids hold every word of `text`.
    Subset matching(const QString& text) const;

private:
    /// Where its lines are in the text.
    struct Offsets {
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
    QList<Offsets> m_offsets;
    QHash<QString, qsizetype> m_places;
};

class NameIndex::Subset {
public:
    Subset() = default;
    Subset(NameIndex nameIndex, QBitArray chosen)
        : m_nameIndex(std::move(nameIndex)), m_chosen(std::move(chosen))
    {
    }

    bool contains(const QString& id) const;
    /// From 0 to 1.
    double share() const;
    QStringList ids() const;

private:
    NameIndex m_nameIndex;
    QBitArray m_chosen;
};

} // namespace billhook::store
