<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%n day(s)</source>
        <translation>
            <numerusform>%n day</numerusform>
            <numerusform>%n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 allows %n day(s) of grace.</source>
        <translation>
            <numerusform>%1 allows %n day of grace.</numerusform>
            <numerusform>%1 allows %n days of grace.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n day(s)</source>
        <translation>
            <numerusform>%1 a day</numerusform>
            <numerusform>%1 every %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n week(s)</source>
        <translation>
            <numerusform>%1 a week</numerusform>
            <numerusform>%1 every %n weeks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n month(s)</source>
        <translation>
            <numerusform>%1 a month</numerusform>
            <numerusform>%1 every %n months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 every %n year(s)</source>
        <translation>
            <numerusform>%1 a year</numerusform>
            <numerusform>%1 every %n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stripe has tried to collect it %n time(s).</source>
        <translation>
            <numerusform>Stripe has tried to collect it once.</numerusform>
            <numerusform>Stripe has tried to collect it %n times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) ago</source>
        <translation>
            <numerusform>%n day ago</numerusform>
            <numerusform>%n days ago</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n hour(s) ago</source>
        <translation>
            <numerusform>%n hour ago</numerusform>
            <numerusform>%n hours ago</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minute(s) ago</source>
        <translation>
            <numerusform>%n minute ago</numerusform>
            <numerusform>%n minutes ago</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln row(s) to %1.</source>
        <translation>
            <numerusform>Exported %Ln row to %1.</numerusform>
            <numerusform>Exported %Ln rows to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Fixed %Ln finding(s).</source>
        <translation>
            <numerusform>Fixed %Ln finding.</numerusform>
            <numerusform>Fixed %Ln findings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>The link is read-only. It has %Ln finding.</numerusform>
            <numerusform>The link is read-only. It has %Ln findings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 off for %n month(s)</source>
        <translation>
            <numerusform>%1 off for %n month</numerusform>
            <numerusform>%1 off for %n months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It holds for %Ln subscription(s) now. The price is recognised, but not put on sale.</source>
        <translation>
            <numerusform>It holds for %Ln subscription now. The price is recognised, but not put on sale.</numerusform>
            <numerusform>It holds for %Ln subscriptions now. The price is recognised, but not put on sale.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It is removed, with %Ln waiting event(s).</source>
        <translation>
            <numerusform>It is removed, with %Ln waiting event.</numerusform>
            <numerusform>It is removed, with %Ln waiting events.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wait %n day(s)</source>
        <translation>
            <numerusform>Wait %n day</numerusform>
            <numerusform>Wait %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln endpoint</numerusform>
            <numerusform>%Ln endpoints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Resend %Ln event(s)</source>
        <translation>
            <numerusform>Resend %Ln event</numerusform>
            <numerusform>Resend %Ln events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It leaves out %Ln subscription(s) with no list price to compare.</source>
        <translation>
            <numerusform>It leaves out %Ln subscription with no list price to compare.</numerusform>
            <numerusform>It leaves out %Ln subscriptions with no list price to compare.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %Ln subscription(s), the journal has no history of some of this time. There, MRR comes from the periods of invoice lines, or with no invoice, from the earliest state known.</source>
        <translation>
            <numerusform>For %Ln subscription, the journal has no history of some of this time. There, MRR comes from the periods of invoice lines, or with no invoice, from the earliest state known.</numerusform>
            <numerusform>For %Ln subscriptions, the journal has no history of some of this time. There, MRR comes from the periods of invoice lines, or with no invoice, from the earliest state known.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>MRR leaves out %Ln subscription(s) for some of this time, for want of a price&apos;s tiers, its currency or a coupon. A full sync reads those.</source>
        <translation>
            <numerusform>MRR leaves out %Ln subscription for some of this time, for want of a price&apos;s tiers, its currency or a coupon. A full sync reads those.</numerusform>
            <numerusform>MRR leaves out %Ln subscriptions for some of this time, for want of a price&apos;s tiers, its currency or a coupon. A full sync reads those.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The latest changes of %Ln customer(s) are not in these figures yet.</source>
        <translation>
            <numerusform>The latest changes of %Ln customer are not in these figures yet.</numerusform>
            <numerusform>The latest changes of %Ln customers are not in these figures yet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln active subscription(s) with no invoice for this period</source>
        <translation>
            <numerusform>%Ln active subscription with no invoice for this period</numerusform>
            <numerusform>%Ln active subscriptions with no invoice for this period</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Flag %Ln invoice(s)</source>
        <translation>
            <numerusform>Flag %Ln invoice</numerusform>
            <numerusform>Flag %Ln invoices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Mark %Ln invoice(s) as reviewed</source>
        <translation>
            <numerusform>Mark %Ln invoice as reviewed</numerusform>
            <numerusform>Mark %Ln invoices as reviewed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changed the mark of %Ln invoice(s).</source>
        <translation>
            <numerusform>Changed the mark of %Ln invoice.</numerusform>
            <numerusform>Changed the mark of %Ln invoices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The refunds of %Ln charge(s) have no date, and are put at the charge&apos;s last event. A full sync reads their dates.</source>
        <translation>
            <numerusform>The refunds of %Ln charge have no date, and are put at the charge&apos;s last event. A full sync reads their dates.</numerusform>
            <numerusform>The refunds of %Ln charges have no date, and are put at the charge&apos;s last event. A full sync reads their dates.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %Ln more before that.</source>
        <translation>
            <numerusform>And %Ln more before that.</numerusform>
            <numerusform>And %Ln more before that.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 for %Ln customer(s)</source>
        <translation>
            <numerusform>%1 for %Ln customer</numerusform>
            <numerusform>%1 for %Ln customers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) will be known by their customer id alone.</source>
        <translation>
            <numerusform>%Ln paying customer will be known by its customer id alone.</numerusform>
            <numerusform>%Ln paying customers will be known by their customer id alone.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln paying customer(s) have no user id, and will be listed in Findings.</source>
        <translation>
            <numerusform>%Ln paying customer has no user id, and will be listed in Findings.</numerusform>
            <numerusform>%Ln paying customers have no user id, and will be listed in Findings.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s) pay only for products that give no tier.</source>
        <translation>
            <numerusform>%Ln customer pays only for products that give no tier.</numerusform>
            <numerusform>%Ln customers pay only for products that give no tier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s) cannot be valued since a change, and count with their value from before it. A full sync reads what is missing.</source>
        <translation>
            <numerusform>%Ln subscription cannot be valued since a change, and counts with its value from before it. A full sync reads what is missing.</numerusform>
            <numerusform>%Ln subscriptions cannot be valued since a change, and count with their value from before it. A full sync reads what is missing.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more product(s) with fewer customers can be set up after these.</source>
        <translation>
            <numerusform>%Ln more product with fewer customers can be set up after these.</numerusform>
            <numerusform>%Ln more products with fewer customers can be set up after these.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s): %1</source>
        <translation>
            <numerusform>%Ln customer: %1</numerusform>
            <numerusform>%Ln customers: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n day(s)</source>
        <translation>
            <numerusform>billed daily</numerusform>
            <numerusform>billed every %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n week(s)</source>
        <translation>
            <numerusform>billed weekly</numerusform>
            <numerusform>billed every %n weeks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n month(s)</source>
        <translation>
            <numerusform>billed monthly</numerusform>
            <numerusform>billed every %n months</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>billed every %n year(s)</source>
        <translation>
            <numerusform>billed yearly</numerusform>
            <numerusform>billed every %n years</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln subscription</numerusform>
            <numerusform>%Ln subscriptions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln customer(s)</source>
        <translation>
            <numerusform>%Ln customer</numerusform>
            <numerusform>%Ln customers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Export: %1 (%Ln row(s))</source>
        <translation>
            <numerusform>Export: %1 (%Ln row)</numerusform>
            <numerusform>Export: %1 (%Ln rows)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stripe emails it to %1, with %n day(s) to pay.</source>
        <translation>
            <numerusform>Stripe emails it to %1, with %n day to pay.</numerusform>
            <numerusform>Stripe emails it to %1, with %n days to pay.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The MRR leaves out %Ln subscription(s) of unknown value.</source>
        <translation>
            <numerusform>The MRR leaves out %Ln subscription of unknown value.</numerusform>
            <numerusform>The MRR leaves out %Ln subscriptions of unknown value.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s) to the new price</source>
        <translation>
            <numerusform>Move %Ln subscription to the new price</numerusform>
            <numerusform>Move %Ln subscriptions to the new price</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n day(s)</source>
        <translation>
            <numerusform>Next %n day</numerusform>
            <numerusform>Next %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n day(s)</source>
        <translation>
            <numerusform>Last %n day</numerusform>
            <numerusform>Last %n days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n hour(s)</source>
        <translation>
            <numerusform>Next %n hour</numerusform>
            <numerusform>Next %n hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n hour(s)</source>
        <translation>
            <numerusform>Last %n hour</numerusform>
            <numerusform>Last %n hours</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Next %n minute(s)</source>
        <translation>
            <numerusform>Next %n minute</numerusform>
            <numerusform>Next %n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Last %n minute(s)</source>
        <translation>
            <numerusform>Last %n minute</numerusform>
            <numerusform>Last %n minutes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Saved %Ln invoice(s) in %1.</source>
        <translation>
            <numerusform>Saved %Ln invoice in %1.</numerusform>
            <numerusform>Saved %Ln invoices in %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln subscription(s)</source>
        <translation>
            <numerusform>Move %Ln subscription</numerusform>
            <numerusform>Move %Ln subscriptions</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::BusinessTiles</name>
    <message numerus="yes">
        <source>%Ln subscription(s)</source>
        <translation>
            <numerusform>%Ln subscription</numerusform>
            <numerusform>%Ln subscriptions</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::DetailPane</name>
    <message numerus="yes">
        <source>See the %Ln other(s) that this happened to</source>
        <translation>
            <numerusform>See the one other that this happened to</numerusform>
            <numerusform>See the %Ln others that this happened to</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::FindingsTree</name>
    <message numerus="yes">
        <source>%Ln customer(s) listed above also had this.</source>
        <translation>
            <numerusform>%Ln customer listed above also had this.</numerusform>
            <numerusform>%Ln customers listed above also had this.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::JsonTree</name>
    <message numerus="yes">
        <source>%Ln match(es).</source>
        <translation>
            <numerusform>%Ln match.</numerusform>
            <numerusform>%Ln matches.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::Session</name>
    <message numerus="yes">
        <source>%Ln finding(s) open.</source>
        <translation>
            <numerusform>%Ln finding open.</numerusform>
            <numerusform>%Ln findings open.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>billhook::ui::UsersTableCard</name>
    <message numerus="yes">
        <source>The link is read-only. It has %Ln finding(s).</source>
        <translation>
            <numerusform>The link is read-only. It has %Ln finding.</numerusform>
            <numerusform>The link is read-only. It has %Ln findings.</numerusform>
        </translation>
    </message>
</context>
</TS>
