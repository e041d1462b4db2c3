#pragma once

#include "fixes/offers.h"

#include <QWidget>

class QFormLayout;

namespace billhook::ui {

/// The options of one fix, as fields.
class OptionForm : public QWidget {
    Q_OBJECT
public:
    /// Asks only for the options that `request` lacks, and for its id if that is empty.
    explicit OptionForm(FixRequest request);

    /// Fills the lists and the suggestions, and keeps what has been typed or chosen.
    void offer(const FixForm& form);

    /// The request with the chosen app, not validated, for looking up the choices to offer.
    FixRequest subject() const;
    /// Throws an Error that says what is still missing or unreadable.
    FixRequest request() const;
    /// The first field that needs the user, if one does.
    QWidget* firstOpenField() const;

signals:
    void edited();
    /// The app changed, so the choices must be loaded again.
    void appChosen();

private:
    QWidget* fieldFor(const FixOption& option) const;
    QString textOf(const QString& name) const;
    QString valueOf(const FixOption& option) const;

    FixRequest m_given;
    QList<FixOption> m_options;
    QHash<QString, QWidget*> m_fields;
    QFormLayout* m_rows;
    QString m_currency;
};

} // namespace billhook::ui
