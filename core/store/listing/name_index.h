#pragma once

#include <QBitArray>
#include <QHash>
#include <QStringList>

namespace billhook::store {

/// Removes case and accents, as search does to compare text.
QString folded(const QString& text);
/// Folded, and in UTF-8.
QByteArrayList wordsIn(const QString& text);
bool hasWord(std::string_view text, const QByteArray& word);

/// Customers' names, emails and user ids, folded. They share one buffer, since a search reads them all at
/// each keystroke. Copies are cheap.
class NameIndex {
public:
    /// A subset of the index's customers.
    class Subset;

    void put(const QString& id, const QString& name, const QString& email, const QStringList& users);

    qsizetype size() const { return m_offsets.size(); }
    /// The customer's position, or -1 if it is not in the index. The name and email at -1 are empty.
    qsizetype placeOf(const QString& id) const { return m_places.value(id, -1); }
    const QString& idAt(qsizetype place) const { return m_offsets[place].id; }
    std::string_view nameAt(qsizetype place) const;
    std::string_view emailAt(qsizetype place) const;

    /// The customers whose name, email and user ids together contain every word of `text`.
    Subset matching(const QString& text) const;
    /// As matching(), where one word may have a typo if it is in the name or the email.
    Subset matchingWithTypo(const QString& text) const;

private:
    /// Where one customer's lines are in `m_text`.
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

    bool isEmpty() const { return m_chosen.count(true) == 0; }
    bool contains(const QString& id) const;
    /// The fraction of the index's customers that are in the subset, from 0 to 1.
    double share() const;
    QStringList ids() const;

private:
    NameIndex m_nameIndex;
    QBitArray m_chosen;
};

} // namespace billhook::store
