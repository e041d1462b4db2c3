#pragma once

#include "mirror/import_report.h"
#include "mirror/ingest.h"

namespace billhook {

/// Stores an import's records a batch at a time, and counts what became of each.
class ImportBatch {
public:
    /// A delivery, or else a problem. Both wait in line, so that problems are listed in order.
    struct Item {
        ImportProblem place{};
        std::optional<Delivery> delivery{};
        bool isNested = false;
    };

    ImportBatch(store::Database& db, ImportReport& report) : m_db(db), m_report(report) {}

    void add(Item item);
    bool isFull() const;
    void commit();

private:
    void count(const Item& item, const Receipt& receipt);
    void note(qint64& counter, const ImportProblem& problem);

    store::Database& m_db;
    ImportReport& m_report;
    QList<Item> m_items;
    qsizetype m_bytes = 0;
};

} // namespace billhook
