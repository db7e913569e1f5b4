"use client";

import { Settings } from "acme-components/pages/Settings";
import { useRouter } from "next/navigation";

const pretendToSave = () => new Promise<void>((done) => setTimeout(done, 400));

export default function SettingsPage() {
  const router = useRouter();
  const leave = () => router.push("/");
  return <Settings onSave={pretendToSave} onDelete={leave} onClose={leave} />;
}
