#pragma once

#include "ui/apps/rows_editor.h"

namespace billhook::ui {

/// Edits the tiers' features as a table, with a row for each feature and a column for each tier. Its columns
/// follow the rows of the tiers' editor.
class FeaturesEditor : public RowsEditor {
    Q_OBJECT

public:
    /// `tiers` must outlive this.
    explicit FeaturesEditor(const RowsEditor& tiers);

    /// Call after the tiers' rows were set.
    void load();
    /// The tiers, each with its features as they are typed. Throws an Error for a row that cannot be read.
    QJsonArray tiersWithFeatures() const;

private:
    void followTiers();

    const RowsEditor& m_tiers;
};

} // namespace billhook::ui
