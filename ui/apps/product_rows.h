#pragma once

#include "billing/setup/access_setup.h"

#include <QWidget>

class QCheckBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace billhook::ui {

class ElidedLabel;

/// A row for each product, in which the user says which app and tier it is for.
class ProductRows : public QWidget {
    Q_OBJECT

public:
    /// `survey` must outlive this, and `choices` must not be empty.
    ProductRows(const AccountSurvey& survey, QList<ProductChoice> choices);

    const QList<ProductChoice>& choices() const { return m_choices; }

signals:
    void edited();

private:
    struct Row {
        QCheckBox* givesTier;
        ElidedLabel* name;
        ElidedLabel* prices;
        QLabel* customers;
        QLineEdit* app;
        QLineEdit* tier;
    };

    void addRow(QGridLayout& grid, qsizetype index);
    void showRow(qsizetype index);
    void swapWithNext(qsizetype index);

    const AccountSurvey& m_survey;
    QList<ProductChoice> m_choices;
    QList<Row> m_rows;
};

} // namespace billhook::ui
