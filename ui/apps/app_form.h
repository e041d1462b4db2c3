#pragma once

#include "selling/storefront.h"
#include "ui/apps/features_editor.h"
#include "ui/widgets/card_column.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QStringListModel>

namespace billhook::ui {

/// The cards that edit one app. Settings that they do not show are preserved.
class AppForm : public QObject {
    Q_OBJECT

public:
    explicit AppForm(CardColumn& cards);

    void load(const QJsonObject& app, bool isNew);
    /// The app as an apps file would hold it. Throws an Error for a field that cannot be read.
    QJsonObject json() const;
    /// Shows beside each plan what its prices are, and how many spots it has left.
    void describePlans(const SalesOverview& overview);

signals:
    void edited();

private:
    QLineEdit* addField(QGridLayout* grid, const QString& name, const QString& label, const QString& example);
    void addFlag(QVBoxLayout* card, const QString& name, const QString& label);

    QJsonObject m_app;
    QStringListModel m_priceIds;
    QHash<QString, QLineEdit*> m_fields;
    QHash<QString, QCheckBox*> m_flags;
    RowsEditor* m_tiers;
    FeaturesEditor* m_features;
    RowsEditor* m_plans;
};

/// `$9.00 a month`, or what is wrong with the price. It takes a lookup key too.
QString priceText(const QString& priceId, const Catalog& catalog);

} // namespace billhook::ui
